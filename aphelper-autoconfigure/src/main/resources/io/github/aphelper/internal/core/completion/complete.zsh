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

@ID@() {
  local current=$PREFIX lead= paths=none i result=1
  local -a found found_helps described
  case $compstate[quote] in
    \') ;;
    \") current=${(Q)${:-\"$PREFIX\"}} ;;
    *) current=${(Q)PREFIX} ;;
  esac
  @ID@_walk_as_bash "${(@Q)words[1,CURRENT-1]}"
  [[ -z $lead ]] || compset -P 1 '*='
  for ((i = 1; i <= $#found; i++)); do
    described+=("${${${found[i]:$#lead}//\\/\\\\}//:/\\:}${found_helps[i]:+:${found_helps[i]//\\/\\\\}}")
  done
  (($#described)) && _describe -t values value described && result=0
  case $paths in
    all) _files && result=0 ;;
    directories) _path_files -/ && result=0 ;;
  esac
  return result
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  @ID@ "$@"
else
  compdef @ID@ @PROG@
fi
