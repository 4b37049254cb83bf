# bash completion for @NAME@. Load it with: eval "$(@NAME@ --aphelper-completion bash)"

@WALK@

# Splits $1 into before and current. It leaves redirections out, and in the words before the last it puts in ~ and plain
# variables; nothing is ever run. Readline replaces only the part of current after kept characters, within the quote
# that is still open.
@ID@_split() {
  local line=$1 i c started=0 broken=0 variable='^\$(([A-Za-z_][A-Za-z0-9_]*)|\{([A-Za-z_][A-Za-z0-9_]*)\})'
  for ((i = 0; i < ${#line}; i++)); do
    c=${line:i:1}
    if [[ $c == '\' && $quote != "'" && (-z $quote || ${line:i+1:1} == [\"\\\$\`]) ]]; then
      i=$((i + 1)) started=1
      current=$current${line:i:1}
    elif [[ -n $quote && $c == "$quote" ]]; then
      quote= kept=$broken
    elif [[ -z $quote && $c == [\"\'] ]]; then
      quote=$c started=1 kept=${#current}
    elif [[ -z $quote && ($c == [$' \t\n'\<\>] || ${line:i:2} == '&>') ]]; then
      if ((started)); then
        [[ $redirected == 1 || ($c == [\<\>] && -n $current && $current != *[!0-9]*) ]] || before+=("$current")
        redirected=0
      fi
      [[ $c != [\<\>] ]] || redirected=1
      [[ $c != [\<\>] || ${line:i+1:1} != [\&\|] ]] || i=$((i + 1))
      current= started=0 kept=0 broken=0
    elif [[ $quote != "'" && ${line:i} == *' '* && ${line:i} =~ $variable ]]; then
      c=${BASH_REMATCH[2]}${BASH_REMATCH[3]}
      current=$current${!c} started=1 i=$((i + ${#BASH_REMATCH[0]} - 1))
    elif [[ $started$c == '0~' && ${line:i+1:1} == [/\ ] && ${line:i} == *[!\\]' '* ]]; then
      current=$HOME started=1
    else
      current=$current$c started=1
      if [[ -z $quote && $c != [@\$] && $COMP_WORDBREAKS == *"$c"* ]]; then
        kept=${#current} broken=${#current}
      fi
    fi
  done
}

@ID@_add_paths() {
  local typed=${current:${#lead}} real path
  real=$typed
  [[ $typed != '~/'* ]] || real=$HOME${typed:1}
  # After an equals sign or in quotes, bash would leave the ~ as it is.
  [[ -z $lead$quote ]] || typed=$real
  while IFS= read -r -d '' path; do
    if [[ $path == *[[:cntrl:]]* ]]; then
      continue
    elif [[ -d $path ]]; then
      found+=("$lead$typed${path:${#real}}/")
    elif [[ $paths == all ]]; then
      found+=("$lead$typed${path:${#real}}")
    fi
  done < <(
    set +f
    shopt -u failglob nocaseglob
    shopt -s nullglob
    for path in "$real"*; do printf '%s\0' "$path"; done
  )
}

# Sets text to $1 as it has to be typed.
@ID@_escape() {
  local i c
  text=
  for ((i = 0; i < ${#1}; i++)); do
    c=${1:i:1}
    case $quote$c in
      "''") c="'\\''" ;;
      '"!') c='"\!"' ;;
      \"[\"\\\$\`]) c=\\$c ;;
      [\"\']? | [[:alnum:]_./:=,@%+-]) ;;
      *) [[ $i$c == '0~' && $current == '~/'* ]] || c=\\$c ;;
    esac
    text=$text$c
  done
}

@ID@_complete() {
  local line=${COMP_LINE:0:COMP_POINT} current= quote= kept=0 redirected=0 lead= joint= paths=none word text
  local -a before=() found=() found_helps=()
  # An alias for the program and some of its words stands for those.
  if declare -p BASH_ALIASES >/dev/null 2>&1 && [[ $line == [!\ ]*' '* ]]; then
    word=${BASH_ALIASES[${line%% *}]}
    [[ $word != @PROG@ && $word != @PROG@' '* ]] || line="$word ${line#* }"
  fi
  @ID@_split "$line"
  ((${#before[@]})) || return 0
  # The target of a redirection, and a word with a variable in it, are for bash to complete.
  if [[ $redirected == 1 || $line =~ [[:space:]=\"]\$[{A-Za-z_][^[:space:]]*$ ]]; then
    compopt -o bashdefault -o default +o nospace 2>/dev/null
    return 0
  fi
  @ID@_walk "${before[@]}"
  [[ $paths == none ]] || @ID@_add_paths
  ((${#found[@]})) || return 0
  for word in "${found[@]}"; do
    @ID@_escape "${word:kept}"
    if [[ ${COMP_TYPE-} == 63 && ${#found[@]} -gt 1 ]]; then
      # Only a list is shown, so the words need no escapes, and paths no directory.
      text=${word:${#lead}}
      [[ $paths == none || $current != */* ]] || text=${word#"${current%/*}/"}
    elif [[ ${#found[@]} == 1 && -z $quote && $word != */ ]]; then
      text="$text "
    fi
    COMPREPLY+=("$text")
  done
}

# The user's options would change what the code above means.
@ID@() {
  local options=$- any_case=0
  COMPREPLY=()
  ! shopt -q nocasematch || any_case=1
  shopt -u nocasematch
  set +u
  @ID@_complete
  ((!any_case)) || shopt -s nocasematch
  [[ $options != *u* ]] || set -u
}

complete -o nospace -F @ID@ -- @PROG@
