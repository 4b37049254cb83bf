# bash completion for @NAME@. Load it with: source <(@NAME@ --aphelper-completion bash)

@WALK@

# Splits the line up to the cursor into before and current, expanding nothing. Readline replaces only the part of
# current after kept characters, within the quote that is still open.
@ID@_split() {
  local line=${COMP_LINE:0:COMP_POINT} i c started=0 broken=0
  for ((i = 0; i < ${#line}; i++)); do
    c=${line:i:1}
    if [[ $c == '\' && $quote != "'" && (-z $quote || ${line:i+1:1} == [\"\\\$\`]) ]]; then
      i=$((i + 1)) started=1
      current=$current${line:i:1}
    elif [[ -n $quote && $c == "$quote" ]]; then
      quote= kept=$broken
    elif [[ -z $quote && $c == [\"\'] ]]; then
      quote=$c started=1 kept=${#current}
    elif [[ -z $quote && $c == [$' \t\n'] ]]; then
      ((!started)) || before+=("$current")
      current= started=0 kept=0 broken=0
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

@ID@() {
  local current= quote= kept=0 lead= paths=none word text
  local -a before=() found=() found_helps=()
  COMPREPLY=()
  @ID@_split
  ((${#before[@]})) || return 0
  # The target of a redirection, and a word with a variable in it, are for bash to complete.
  if [[ ${3-} == *[\<\>] || ${COMP_LINE:0:COMP_POINT} =~ [[:space:]=\"]\$[{A-Za-z_][^[:space:]]*$ ]]; then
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
    elif [[ ${#found[@]} == 1 && -z $quote && ($word != */ || $paths == none) ]]; then
      text="$text "
    fi
    COMPREPLY+=("$text")
  done
}

complete -o nospace -F @ID@ -- @PROG@
