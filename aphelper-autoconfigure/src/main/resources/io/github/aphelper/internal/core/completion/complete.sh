# The tables of one command.
#   syntax      prefix characters; whether flags may be abbreviated; whether a flag looks like a number;
#               the number of the default subcommand, or 0
#   flag_facts  id, least and most values, takes flags as values, offer, shown, the ids that rule it out
#   name_facts  the command's number, shown
#   steps       after each positional word: offer, takes a value, takes a command, ends flags, id
@ID@_menu() {
  case $1 in
@MENUS@
  esac
}

# The candidates for a value: choices, which paths, whether the program has live ones, and the separator of its pieces.
@ID@_offer() {
  case $1 in
@OFFERS@
  esac
}

# Sets facts to those of the flag $1, which may be abbreviated if $2 is 1.
@ID@_flag() {
  local i found=-1 count=0
  for ((i = 0; i < ${#flags[@]}; i++)); do
    if [[ ${flags[i]} == "$1" ]]; then
      found=$i count=1
      break
    elif [[ $2 == 1 && ${flags[i]} == "$1"* ]]; then
      found=$i count=$((count + 1))
    fi
  done
  ((count == 1)) && facts=(${flag_facts[found]})
}

@ID@_prefixed() {
  [[ -n $1 && ${syntax[0]} == *"${1:0:1}"* ]]
}

@ID@_is_flag() {
  @ID@_prefixed "$1" && ((${#1} > 1)) || return 1
  @ID@_flag "${1%%=*}" "${syntax[1]}" || @ID@_flag "${1:0:2}" 0 && return 0
  [[ $1 != *' '* ]] && [[ ${syntax[2]} == 1 || ($1 != -[0-9]* && $1 != -.[0-9]*) ]]
}

# Notes the flags in the word $1, and which of them now waits for values.
@ID@_take_flag() {
  local at=1 attached=0
  if @ID@_flag "$1" 0 || { @ID@_flag "${1%%=*}" "${syntax[1]}" && { [[ $1 != *=* ]] || attached=1; }; }; then
    used="$used${facts[0]} "
  else
    while @ID@_flag "${1:0:1}${1:$at:1}" 0 || return 0; do
      used="$used${facts[0]} " at=$((at + 1))
      ((at < ${#1})) || break
      ((facts[2] == 0)) || return 0
    done
  fi
  ((attached || facts[2] == 0)) || pending=("${facts[@]}")
  taken=0
}

@ID@_enter() {
  local id kept=' '
  for id in $used; do
    [[ $id != g* ]] || kept="$kept$id "
  done
  used=$kept count=0 separated=0 pending=()
  @ID@_menu "$1"
  step=(${steps[0]})
}

# Whether $1 is neither one of this command's flags, nor a value for one, nor the name of a subcommand.
@ID@_is_left_over() {
  local i
  [[ $1 != -- ]] || return 0
  if @ID@_is_flag "$1"; then
    ! { ((${#pending[@]} && pending[3])) || @ID@_flag "${1%%=*}" "${syntax[1]}" || @ID@_flag "${1:0:2}" 0; }
    return
  fi
  for ((i = 0; i < ${#names[@]}; i++)); do
    [[ ${names[i]} != "$1" ]] || return 1
  done
  ((${#pending[@]} == 0))
}

@ID@_take_positional() {
  local i
  for ((i = 0; step[2] && i < ${#names[@]}; i++)); do
    if [[ ${names[i]} == "$1" ]]; then
      @ID@_enter "${name_facts[i]%% *}"
      return
    fi
  done
  used="$used${step[4]} " count=$((count + 1))
}

# A default subcommand may have a candidate that its parent has listed, such as -h or help.
@ID@_add() {
  [[ $1 != "$current"* || $listed == *$'\t'"$1"$'\t'* ]] || { found+=("$1") && found_helps+=("$2"); }
}

@ID@_add_flags() {
  local i id
  for ((i = 0; i < ${#flags[@]}; i++)); do
    facts=(${flag_facts[i]})
    for id in "${facts[@]:6}"; do
      [[ $used != *" $id "* ]] || continue 2
    done
    ((facts[5] == 0)) || @ID@_add "${flags[i]}" "${flag_helps[i]}"
  done
}

# Only eval expands an alias, and the word is known to be the name of one.
@ID@_call() {
  if [[ $1 != *[!A-Za-z0-9_.-]* ]] && alias -- "$1" >/dev/null 2>&1; then
    eval "shift; $1"' "$@"'
  else
    "$@"
  fi
}

# Follows the words before the cursor, the first of which is the program. For the word in current, it sets found,
# found_helps, lead (what stands before the value), joint (the separator that ends the lead, if one does) and paths.
@ID@_walk() {
  local IFS=' ' program=$1 word i used=' ' listed=$'\t' count=0 separated=0 taken=0
  local -a syntax flags flag_facts flag_helps names name_facts name_helps steps step facts pending choices sources
  shift
  pending=()
  @ID@_menu 0
  step=(${steps[0]})
  for word in "$@"; do
    while ((syntax[3])) && @ID@_is_left_over "$word"; do
      @ID@_enter "${syntax[3]}"
    done
    if [[ $word == -- ]] && ((!separated && !step[3])); then
      separated=1 pending=()
    elif ((${#pending[@]})) && { ((pending[3])) || ! @ID@_is_flag "$word"; }; then
      taken=$((taken + 1))
      ((taken < pending[2])) || pending=()
    elif ((!separated && !step[3])) && @ID@_is_flag "$word"; then
      pending=()
      @ID@_take_flag "$word"
    else
      @ID@_take_positional "$word"
    fi
    step=(${steps[count < ${#steps[@]} ? count : ${#steps[@]} - 1]})
  done
  @ID@_at_cursor "$@"
  while ((syntax[3] && ${#pending[@]} == 0)); do
    for ((i = 0; i < ${#found[@]}; i++)); do
      listed=$listed${found[i]}$'\t'
    done
    @ID@_enter "${syntax[3]}"
    @ID@_at_cursor "$@"
  done
}

# Adds what the current command offers for the word at the cursor.
@ID@_at_cursor() {
  local offer=0 flag_like=0
  lead= joint=
  ((separated || step[3])) || ! @ID@_prefixed "$current" || flag_like=1
  if ((${#pending[@]})) && ((!flag_like || taken < pending[1])); then
    offer=${pending[4]}
  elif ((flag_like)) && [[ $current == *=* ]]; then
    lead=${current%%=*}=
    ! @ID@_flag "${current%%=*}" "${syntax[1]}" || offer=${facts[4]}
  elif ((flag_like || (${#current} == 0 && !separated && !step[1] && !step[2]))); then
    @ID@_add_flags
  else
    offer=${step[0]}
    for ((i = 0; step[2] && i < ${#names[@]}; i++)); do
      [[ ${name_facts[i]} == *' 0' ]] || @ID@_add "${names[i]}" "${name_helps[i]}"
    done
  fi

  @ID@_offer "$offer"
  paths=${sources[0]}
  if [[ -n ${sources[2]} && ${current:${#lead}} == *"${sources[2]}"* ]]; then
    joint=${sources[2]}
    lead=${current%"$joint"*}$joint
  fi
  for ((i = 0; i < ${#choices[@]}; i++)); do
    @ID@_add "$lead${choices[i]}" ''
  done
  if ((sources[1])); then
    # A line without a tab is something else that the program printed.
    while IFS= read -r word; do
      [[ $word == *$'\t'* ]] || continue
      for ((i = 0; i < ${#choices[@]}; i++)); do
        [[ $word != "$lead${choices[i]}"$'\t'* ]] || continue 2
      done
      @ID@_add "${word%%$'\t'*}" "${word#*$'\t'}"
    done < <(@ID@_call "$program" --aphelper-complete "$@" "$current" 2>/dev/null </dev/null)
  fi
}
