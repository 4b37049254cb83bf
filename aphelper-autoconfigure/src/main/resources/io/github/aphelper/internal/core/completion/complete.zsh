#compdef @NAME@
# zsh completion for @NAME@. After compinit, load it with: source <(@NAME@ --aphelper-completion zsh)
# Or save it as _@NAME@ in a directory on $fpath.

@WALK@

# The walk is shared with bash, and so counts from 0 and splits words as bash does.
@ID@_walk_as_bash() {
  emulate -L zsh
  setopt ksh_arrays sh_word_split no_glob
  @ID@_walk "$@"
}

# Sets before to the words before the cursor, with a leading ~ or plain variable put in. Nothing is ever run.
@ID@_before() {
  setopt local_options extended_glob
  local word
  local -a match mbegin mend
  for word in "${(@)words[1,CURRENT-1]}"; do
    if [[ $word == '~'(|/*) ]]; then
      before+=("$HOME${(Q)word[2,-1]}")
    elif [[ $word == (#b)([[:alnum:]=-]#)(\"|)\$(\{[[:IDENT:]]##\}|[[:IDENT:]]##)([^[:IDENT:]]*|) ]]; then
      before+=("$match[1]${(P)${match[3]//[\{\}]}}${(Q)${:-$match[2]$match[4]}}")
    else
      before+=("${(Q)word}")
    fi
  done
}

@ID@() {
  local current=$PREFIX lead= joint= paths=none i entry result=1
  local -a before found found_helps described unfinished
  case $compstate[quote] in
    \') ;;
    \") current=${(Q)${:-\"$PREFIX\"}} ;;
    *) current=${(Q)PREFIX} ;;
  esac
  @ID@_before
  @ID@_walk_as_bash "${before[@]}"
  if [[ -n $joint ]]; then
    compset -P "*${(b)joint}"
  elif [[ -n $lead ]]; then
    compset -P 1 '*='
  fi
  for ((i = 1; i <= $#found; i++)); do
    entry="${${${found[i]:$#lead}//\\/\\\\}//:/\\:}${found_helps[i]:+:${found_helps[i]//\\/\\\\}}"
    [[ $found[i] == */ ]] && unfinished+=("$entry") || described+=("$entry")
  done
  (($#described + $#unfinished)) && _describe -t values value described -- unfinished -S '' && result=0
  # After an equals sign, zsh would leave the ~ as it is.
  [[ -z $lead || $paths == none || $PREFIX != '~/'* ]] || PREFIX=${(q)HOME}$PREFIX[2,-1]
  case $paths in
    all) _files && result=0 ;;
    directories) _path_files -/ && result=0 ;;
  esac
  return result
}

# From $fpath, this file is the function that the first Tab calls. Later ones go straight to the function above.
compdef @ID@ @PROG@
if [[ $ZSH_EVAL_CONTEXT == *:loadautofunc ]]; then
  @ID@ "$@"
fi
