# Asks the program what may follow. Where it has no word to offer, bash completes a file's name.
_snmpjukebox() {
  local word=${COMP_WORDS[COMP_CWORD]} line="${COMP_WORDS[*]:1:COMP_CWORD}" offer
  COMPREPLY=()
  while IFS= read -r offer; do
    # Options are offered only after a dash, and "/h" is Windows' way to ask for help.
    [[ -z $offer || $offer == /* || ($offer == -* && $word != -*) ]] && continue
    [[ $offer == "$word"* ]] && COMPREPLY+=("$offer")
  done < <(snmpjukebox "[suggest:${#line}]" "$line" 2>/dev/null)
  return 0
}
complete -o default -F _snmpjukebox snmpjukebox
