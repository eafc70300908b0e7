package tui

import (
	"slices"
	"strings"
	"unicode"
)

// complete extends the name before the cursor as far as all the names that start with it agree.
func (s *session) complete() {
	before, after := s.input.halves()
	stem := strings.TrimRightFunc(before, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	prefix := before[len(stem):]
	if prefix == "" {
		s.input.setHalves(before+" ", after) // a tab that indents
		return
	}
	var candidates []string
	for _, b := range slices.Concat(s.state.Names(), s.state.StandardNames()) {
		if strings.HasPrefix(b.Name, prefix) && !slices.Contains(candidates, b.Name) {
			candidates = append(candidates, b.Name)
		}
	}
	if candidates == nil {
		s.say("no name starts with " + prefix)
		return
	}
	common := candidates[0]
	for _, name := range candidates {
		for !strings.HasPrefix(name, common) {
			common = common[:len(common)-1]
		}
	}
	if s.input.setHalves(stem+common, after); len(candidates) > 1 {
		s.say(strings.Join(candidates, "  "))
	}
}
