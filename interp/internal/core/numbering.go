package core

// numbering has the numbers that 6 s: has given to J's symbols. The empty symbol is number 0.
type numbering struct {
	numbers table[NameID] // by name
	names   table[NameID] // by number
	last    NameID
}

// SymbolNumber returns the number of one of J's symbols, giving it the next if it has none.
func (s Session) SymbolNumber(text string) int64 {
	name := Intern(text)
	if name != 0 && s.numbering.numbers.get(name) == 0 {
		grown := *s.numbering
		grown.last++
		grown.numbers.set(s.t.epoch, name, grown.last)
		grown.names.set(s.t.epoch, grown.last, name)
		s.numbering = &grown
	}
	return int64(s.numbering.numbers.get(name))
}

// NumberedSymbol returns the symbol that has a number, if one does.
func (s *State) NumberedSymbol(number int64) (text string, ok bool) {
	if number < 0 || number > int64(s.numbering.last) {
		return "", false
	}
	return s.numbering.names.get(NameID(number)).String(), true
}
