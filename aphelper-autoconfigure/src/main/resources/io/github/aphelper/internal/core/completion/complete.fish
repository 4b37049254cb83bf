# fish completion for @NAME@. Load it with: @NAME@ --aphelper-completion fish | source

# The tables of one command.
#   syntax      prefix characters; whether flags may be abbreviated; whether a flag looks like a number;
#               the number of the default subcommand, or 0
#   flag_facts  id, least and most values, takes flags as values, offer, shown, the ids that rule it out
#   name_facts  the command's number, shown
#   steps       after each positional word: offer, takes a value, takes a command, ends flags, id
function @ID@_menu --no-scope-shadowing
  switch $argv[1]
@MENUS@
  end
end

# The candidates for a value: choices, which paths, whether the program has live ones, and the separator of its pieces.
function @ID@_offer --no-scope-shadowing
  switch $argv[1]
@OFFERS@
  end
end

function @ID@_starts_with
  test -z "$argv[2]"; or string match -qr -- '^'(string escape --style=regex -- $argv[2] | string collect) $argv[1]
end

# Sets facts to those of the first argument's flag, which may be abbreviated if the second is 1.
function @ID@_flag --no-scope-shadowing
  set -l matches (contains -i -- "$argv[1]" $flags)
  if test -z "$matches" -a $argv[2] = 1
    for flag in $flags
      @ID@_starts_with $flag "$argv[1]"; and set -a matches (contains -i -- $flag $flags)
    end
  end
  test (count $matches) = 1; and set facts (string split ' ' $flag_facts[$matches])
end

function @ID@_prefixed --no-scope-shadowing
  test -n "$argv[1]"; and contains -- (string sub -l 1 -- $argv[1])[1] (string split '' -- $syntax[1])
end

function @ID@_is_flag --no-scope-shadowing
  @ID@_prefixed $argv[1]; and test (string length -- $argv[1]) -gt 1; or return 1
  @ID@_flag (string split -m 1 = -- $argv[1])[1] $syntax[2]; or @ID@_flag (string sub -l 2 -- $argv[1])[1] 0; and return 0
  string match -q -- '* *' $argv[1]; and return 1
  test $syntax[3] = 1; or not string match -qr -- '^-\.?\d' $argv[1]
end

# Notes the flags in a word, and which of them now waits for values.
function @ID@_take_flag --no-scope-shadowing
  set -l letters (string split '' -- $argv[1])
  set -l parts (string split -m 1 = -- $argv[1])
  if @ID@_flag $argv[1] 0
    set -a used $facts[1]
  else if @ID@_flag $parts[1] $syntax[2]
    set -a used $facts[1]
    set -q parts[2]; and return
  else
    while @ID@_flag $letters[1]$letters[2] 0; or return
      set -a used $facts[1]
      set -e letters[2]
      set -q letters[2]; or break
      test $facts[3] = 0; or return
    end
  end
  test $facts[3] = 0; or set pending $facts
  set taken 0
end

function @ID@_enter --no-scope-shadowing
  set used (string match 'g*' $used '')
  set positionals 1
  set separated 0
  set pending
  @ID@_menu $argv[1]
  set step (string split ' ' $steps[1])
end

# Whether a word is neither one of this command's flags, nor a value for one, nor the name of a subcommand.
function @ID@_is_left_over --no-scope-shadowing
  test "x$argv[1]" = x--; and return 0
  if @ID@_is_flag $argv[1]
    test "$pending[4]" = 1; and return 1
    @ID@_flag (string split -m 1 = -- $argv[1])[1] $syntax[2]; or @ID@_flag (string sub -l 2 -- $argv[1])[1] 0; and return 1
    return 0
  end
  not set -q pending[1]; and not contains -- "$argv[1]" $names
end

function @ID@_take_positional --no-scope-shadowing
  set -l index (contains -i -- "$argv[1]" $names)
  if test $step[3] = 1 -a -n "$index"
    @ID@_enter (string split ' ' $name_facts[$index])[1]
  else
    set -a used $step[5]
    set -q steps[(math $positionals + 1)]; and set positionals (math $positionals + 1)
  end
end

function @ID@_add --no-scope-shadowing
  @ID@_starts_with $argv[1] "$current"; and printf '%s\t%s\n' $argv[1] "$argv[2]"
end

function @ID@_add_flags --no-scope-shadowing
  set -l index 0
  for flag in $flags
    set index (math $index + 1)
    set facts (string split ' ' $flag_facts[$index])
    for id in $facts[7..]
      contains -- $id $used; and set facts[6] 0
    end
    test $facts[6] = 1; and @ID@_add $flag $flag_helps[$index]
  end
end

function @ID@_add_paths --no-scope-shadowing
  # A word with a variable in it is for fish to complete, as it would for any command.
  if string match -qr -- '^\$\w' "$token"
    complete -C "@ID@_any_command $token"
    return
  end
  set -l typed (string sub -s (math (string length -- "$lead") + 1) -- "$current")
  set -l real (string replace -r -- '^~/' "$HOME/" "$typed")
  # After an equals sign, fish would leave the ~ as it is, and it takes no candidate that spells out the home.
  test -n "$lead" -a "$real" != "$typed"; and return
  for path in "$real"*
    string match -qr -- '[[:cntrl:]]' $path; and continue
    set -l rest (string sub -s (math (string length -- "$real") + 1) -- $path)
    if test -d $path
      printf '%s\n' "$current$rest/"
    else if test $sources[1] = all
      printf '%s\n' "$current$rest"
    end
  end
end

# Sets before to the words before the cursor, without redirections, and with a leading ~ or plain variable put in. fish's
# own list of words has the targets of redirections but not their operators, which a second reading shows.
function @ID@_before --no-scope-shadowing
  set -l words (commandline -opc)
  commandline -pc | string collect | read -z -l --tokenize --list tokens
  set -l redirected 0
  for token in $tokens
    set -q words[1]; or break
    if test "x$token" != "x$words[1]"; and string match -qr -- '^(\d*|&)[<>]' "$token"
      set redirected 1
      continue
    end
    set -l word (string replace -r -- '^~(?=/|$)' "$HOME" "$words[1]" | string collect --allow-empty)
    set -e words[1]
    set -l parts (string match -r -- '^([\w-]*=|)\$(\w+)(.*)$' "$word")
    set -q parts[3]; and set -q $parts[3]; and set word "$parts[2]$$parts[3][1]$parts[4]"
    if test $redirected = 0; and begin; set -q before[1]; or not string match -qr -- '^\w+=' "$word"; end
      set -a before "$word"
    end
    set redirected 0
  end
end

function @ID@
  set -l before
  @ID@_before
  set -l token (commandline -ct | string collect)
  # The word at the cursor may end inside a quote.
  set -l current (string unescape -- "$token"; or string unescape -- "$token'"; or string unescape -- "$token\"")
  set current "$current"
  for name in syntax flags flag_facts flag_helps names name_facts name_helps steps step facts pending choices sources used
    set -f $name
  end
  set -l positionals 1
  set -l separated 0
  set -l taken 0
  @ID@_menu 0
  set step (string split ' ' $steps[1])
  for word in $before[2..]
    while test $syntax[4] != 0; and @ID@_is_left_over $word
      @ID@_enter $syntax[4]
    end
    if test "x$word" = x-- -a $separated$step[4] = 00
      set separated 1
      set pending
    else if set -q pending[1]; and begin; test $pending[4] = 1; or not @ID@_is_flag $word; end
      set taken (math $taken + 1)
      test $taken -lt $pending[3]; or set pending
    else if test $separated$step[4] = 00; and @ID@_is_flag $word
      set pending
      @ID@_take_flag $word
    else
      @ID@_take_positional $word
    end
    set step (string split ' ' $steps[$positionals])
  end
  @ID@_at_cursor
  while test $syntax[4] != 0; and not set -q pending[1]
    @ID@_enter $syntax[4]
    @ID@_at_cursor
  end
end

# Prints what the current command offers for the word at the cursor.
function @ID@_at_cursor --no-scope-shadowing
  set -l offer 0
  set -l lead ''
  set -l flag_like 0
  test $separated$step[4] = 00; and @ID@_prefixed $current; and set flag_like 1
  if set -q pending[1]; and test $flag_like = 0 -o $taken -lt $pending[2]
    set offer $pending[5]
  else if test $flag_like = 1; and string match -q -- '*=*' $current
    set -l flag (string split -m 1 = -- $current)[1]
    set lead $flag=
    @ID@_flag $flag $syntax[2]; and set offer $facts[5]
  else if test $flag_like = 1; or test "x$current$separated$step[2]$step[3]" = x000
    @ID@_add_flags
  else
    set offer $step[1]
    set -l index 0
    for name in $names
      set index (math $index + 1)
      test $step[3] = 1; and string match -q '* 1' $name_facts[$index]; and @ID@_add $name $name_helps[$index]
    end
  end

  @ID@_offer $offer
  if test -n "$sources[3]"
    set -l parts (string split -r -m 1 -- $sources[3] (string sub -s (math (string length -- "$lead") + 1) -- "$current"))
    set -q parts[2]; and set lead "$lead$parts[1]$sources[3]"
  end
  for choice in $choices
    @ID@_add $lead$choice
  end
  test $sources[1] = none; or @ID@_add_paths
  if test $sources[2] = 1; and type -q -- $before[1]
    # A line without a tab is something else that the program printed.
    $before[1] --aphelper-complete $before[2..] $current 2>/dev/null </dev/null | string match -e -- \t
  end
end

complete -c @PROG@ -e
complete -c @PROG@ -f -a '(@ID@)'
