"""Builds an argparse parser from a case's definition, and notes what it does with each command line."""

import argparse
import contextlib
import errno
import io
import json
import os
import sys
import tempfile
from pathlib import Path

assert sys.version_info[:3] == (3, 14, 2), sys.version

PARSER_KEYS = """prog usage description epilog prefix_chars fromfile_prefix_chars argument_default conflict_handler
    add_help allow_abbrev formatter_class suggest_on_error""".split()
LISTING_KEYS = ["help", "aliases", "deprecated"]
SUBCOMMANDS_KEYS = "title description prog dest required help metavar".split()
TEXT_KEYS = "help description epilog usage version message".split()
ADDED_KEYS = """include hidden color markup markdown show_rules examples global env property secret prompt min max
    pattern complete keep_line_breaks""".split()
TYPES = {"str": str, "int": int, "float": float}
OPERATORS = {
    "AND": all,
    "OR": any,
    "NAND": lambda operands: not all(operands),
    "NOR": lambda operands: not any(operands),
    "NOT": lambda operands: not any(operands),
    "XOR": lambda operands: sum(operands) % 2 == 1,
}
# WebAssembly has numbers of its own for the errors of a missing or unreadable @file.
LINUX_ERRNO = {errno.ENOENT: 2, errno.ENOTDIR: 20, errno.EISDIR: 21}
# The namespace's entry for the deepest parser that a line reaches.
REACHED = " reached"


class NotInArgparse(Exception):
    """The definition uses something that this project adds, so argparse has no answer."""


def without_nulls(mapping):
    return {key: value for key, value in (mapping or {}).items() if value is not None}


def as_list(value):
    return value if isinstance(value, list) else [value]


def python_value(key, value):
    """The object that a definition's value stands for."""
    if key in ADDED_KEYS or key in ("type", "action") and str(value).startswith("bean:"):
        raise NotInArgparse(key)
    if value is None:
        return None
    if value == argparse.SUPPRESS:
        return argparse.SUPPRESS  # argparse compares it by identity
    if key in TEXT_KEYS and isinstance(value, list):
        return "\n".join(value)
    if key == "metavar" and isinstance(value, list):
        return tuple(value)
    if key == "action" and value == "BooleanOptionalAction":
        return argparse.BooleanOptionalAction
    if key == "type":
        if value not in TYPES:
            raise NotInArgparse(f"the type {value}")
        return TYPES[value]
    if key == "formatter_class":
        if not all(hasattr(argparse, name) for name in as_list(value)):
            raise NotInArgparse(f"the formatter {value}")
        return type("Formatter", tuple(getattr(argparse, name) for name in as_list(value)), {})
    return value


def keywords(mapping, keys=None):
    values = {key: python_value(key, value) for key, value in mapping.items()}
    return {key: value for key, value in values.items() if keys is None or key in keys}


def add_arguments(parser, arguments, groups, exclusive_groups):
    """Adds pairs of names and keys. An exclusive group lies in the help section of its first member."""
    sections = {
        name: parser.add_argument_group(**{"title": name} | keywords(without_nulls(group)))
        for name, group in groups.items()
    }
    exclusive = {}
    for names, keys in arguments:
        section, rivals = keys.pop("group", None), keys.pop("exclusive_group", None)
        if section is not None and section not in sections:
            sections[section] = parser.add_argument_group(section)
        container = sections.get(section, parser)
        if rivals is not None:
            if rivals not in exclusive:
                exclusive[rivals] = container.add_mutually_exclusive_group(**exclusive_groups.get(rivals, {}))
            container = exclusive[rivals]
        container.add_argument(*names, **keywords(keys))


class Command:
    """A parser, and what decides a line's answer once it has parsed."""

    def __init__(self, parser, above, settings, function):
        self.parser = parser
        self.path = (above.path if above else []) + [self]
        self.intermixed = settings.get("intermixed")
        self.rules = settings.get("requires") or {}
        self.function = function
        self.has_children = False
        constants = function.get("args") or {} if isinstance(function, dict) else {}
        parser.set_defaults(**constants, **{REACHED: self})
        if self.intermixed and above:
            raise NotInArgparse("intermixed below the root")
        if not isinstance(self.rules, dict) or not all(
            "message" in rule and rule.keys() <= {"message", *OPERATORS} for rule in self.rules.values()
        ):
            raise NotInArgparse("a rule that aphelper 0.0.6 does not have")

    def check_rules(self, values):
        dests = {action.dest for command in values[REACHED].path for action in command.parser._actions}
        for trigger, rule in self.rules.items():
            names = {trigger}.union(*(rule[operator] for operator in rule.keys() - {"message"}))
            if not names <= dests | values.keys():
                raise NotInArgparse("a name in a rule that is no destination")
        for action in self.parser._actions:
            rule = self.rules.get(action.dest, {}) if values.get(action.dest) else {}
            for operator in rule.keys() - {"message"}:
                if not OPERATORS[operator]([bool(values.get(name)) for name in rule[operator]]):
                    self.parser.error(python_value("message", rule["message"]))


def aphelper_command(node, create, above, sets, inherited):
    meta = without_nulls(node.get("meta"))
    meta |= {key: meta["parser_" + key] for key in ("description", "help") if "parser_" + key in meta}
    settings = inherited | keywords(meta, PARSER_KEYS)
    sets = sets | without_nulls(node.get("parents"))
    parents = [aphelper_command(sets[name], parent_parser, None, sets, {}).parser for name in meta.get("parents", [])]
    listing = {"help": ""} | keywords(meta, LISTING_KEYS) if above else {}
    parser = create(parents=parents, **settings, **listing)

    arguments = []
    for key, argument in without_nulls(node.get("args")).items():
        keys = without_nulls(argument)
        flags = [keys.pop(flag) for flag in ("short", "long") if flag in keys] + keys.pop("flags", [])
        arguments.append((flags or [key], keys))
    add_arguments(parser, arguments, meta.get("groups", {}), meta.get("exclusive_groups", {}))
    command = Command(parser, above, meta, meta.get("function"))

    children = without_nulls(node.get("subparsers")) | without_nulls(node.get("subcommands"))
    if children or "subparser_dest" in meta:
        own = {key: meta["subparser_" + key] for key in SUBCOMMANDS_KEYS if "subparser_" + key in meta}
        subparsers = parser.add_subparsers(**keywords(own))
        handed_down = {key: settings[key] for key in ("formatter_class", "suggest_on_error") if key in settings}
        command.has_children = True
        for name, child in children.items():
            aphelper_command(child, lambda **keys: subparsers.add_parser(name, **keys), command, sets, handed_down)
    return command


def decli_command(node, create, above):
    parents = [decli_command(parent, argparse.ArgumentParser, None).parser for parent in node.get("parents") or []]
    parser = create(parents=parents, **keywords(node, PARSER_KEYS + LISTING_KEYS))
    arguments = [dict(argument) for argument in node.get("arguments") or []]
    add_arguments(parser, [(as_list(keys.pop("name", [])), keys) for keys in arguments], {}, {})
    command = Command(parser, above, node, node.get("func"))
    if node.get("subcommands"):
        subparsers = parser.add_subparsers(**keywords(node["subcommands"], SUBCOMMANDS_KEYS))
        command.has_children = True
        for child in node["subcommands"]["commands"]:
            name, *aliases = as_list(child["name"])
            decli_command(child, lambda **keys: subparsers.add_parser(name, aliases=aliases, **keys), command)
    return command


def root_parser(**keys):
    return argparse.ArgumentParser(**{"prog": "cli"} | without_nulls(keys))


def parent_parser(**keys):
    return argparse.ArgumentParser(**keys | {"add_help": False})


def build(definition):
    if "meta" in definition:
        return aphelper_command(definition, root_parser, None, {}, {})
    return decli_command(definition, root_parser, None)


def json_value(value):
    if isinstance(value, float):
        return {"$float": repr(value)}
    if isinstance(value, list):
        return [json_value(item) for item in value]
    if isinstance(value, dict):
        return {key: json_value(item) for key, item in value.items()}
    return value


def parse(root, argv):
    values = vars(root.parser.parse_intermixed_args(argv) if root.intermixed else root.parser.parse_args(argv))
    reached = values[REACHED]
    for command in reached.path:
        command.check_rules(values)
    if reached.has_children and reached.function is None:
        reached.parser.print_help()
        reached.parser.exit()
    del values[REACHED]
    return values


def run(definition, argv):
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()) as err:
        try:
            result = {"values": json_value(parse(build(definition), argv))}
        except SystemExit as end:
            result = {"exit": end.code}
    streams = {"out": out.getvalue(), "err": err.getvalue()}
    for own, linux in LINUX_ERRNO.items():
        streams["err"] = streams["err"].replace(f": error: [Errno {own}] ", f": error: [Errno {linux}] ")
    return {"argv": argv} | result | {name: text for name, text in streams.items() if text}


def answer(line):
    """Takes a case as a line of JSON, and returns it with argparse's answers, spaced and escaped as it was."""
    case = json.loads(line)
    definition = case["definition"]
    os.environ.update(COLUMNS=str(case.get("columns", 80)), NO_COLOR="1")
    try:
        build(definition)
    except (argparse.ArgumentError, TypeError, ValueError) as refusal:
        case.update(runs=[], refused=str(refusal))
    else:
        case.pop("refused", None)
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            for name, text in case.get("files", {}).items():
                Path(name).write_bytes(text.encode())
            case["runs"] = [run(definition, question["argv"]) for question in case["runs"]]
    spaced = line.partition(":")[2].startswith(" ")
    return json.dumps(case, separators=None if spaced else (",", ":"), ensure_ascii=line.isascii())
