package core

import (
	"strings"
	"sync/atomic"

	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/syntax/dialect"
)

// Name is a name as written: simple, direct as in f_loc_, or indirect as in f__obj.
type Name struct {
	Text   string
	Simple NameID
	// Locale is set for a direct locative.
	Locale NameID
	// holders are the names after each __ of an indirect locative, last first.
	holders []NameID

	operand      bool // u, v, or an old name that ends in a dot: these are stacked by value
	given        bool // ends in a colon, and can be assigned once
	inDefinition bool // was written in the text of one
	// reference is the verb last made for this name, kept to save making it at every move.
	reference atomic.Pointer[Verb]
}

// IsLocative reports whether the name says which locale it is in.
func (n *Name) IsLocative() bool { return n.Locale != 0 || n.holders != nil }

func (n *Name) mayHaveSlot() bool { return !n.IsLocative() && !n.given }

// Locative spells a simple name as name_locale_.
func Locative(name string, locale NameID) string { return name + "_" + locale.String() + "_" }

// ParseName returns the name that a text spells, or nil if it is ill-formed.
func ParseName(text string, d *dialect.Dialect) *Name {
	name := &Name{Text: text}
	plain := text
	if d.GivenNames {
		plain, name.given = strings.CutSuffix(text, ":")
	}
	if !isWord(plain) || isDigit(plain[0]) || plain[0] == '_' {
		return nil
	}
	simple, ok := plain, true
	switch {
	case strings.HasSuffix(plain, "_"):
		simple, ok = name.parseDirect(plain)
	case strings.Contains(plain, "__"):
		simple, ok = name.parseIndirect(plain)
	case d.PrefixLocatives && strings.Contains(plain, "_"):
		var locale string
		locale, simple, _ = strings.Cut(plain, "_")
		name.Locale = Intern(locale)
	}
	if !ok {
		return nil
	}
	name.Simple = Intern(simple + text[len(plain):])
	name.operand = text == "u" || text == "v"
	return name
}

// NeedName is ParseName, raising an error for an ill-formed name.
func (n Names) NeedName(text string) *Name {
	name := ParseName(text, n.t.language.Dialect)
	if name == nil {
		panic(fault.IllFormedName.With("%s is not a name", text))
	}
	return name
}

func (n *Name) parseDirect(text string) (simple string, ok bool) {
	text = text[:len(text)-1]
	split := strings.LastIndexByte(text, '_')
	if split < 0 {
		return "", false
	}
	simple, locale := text[:split], text[split+1:]
	if locale == "" {
		locale = "base"
	}
	n.Locale = Intern(locale)
	return simple, isLocaleName(locale) && !strings.Contains(simple, "__") && !strings.HasSuffix(simple, "_")
}

func (n *Name) parseIndirect(text string) (simple string, ok bool) {
	parts := strings.Split(text, "__")
	for i := len(parts) - 1; i > 0; i-- {
		if parts[i] == "" || parts[i][0] == '_' || isDigit(parts[i][0]) {
			return "", false
		}
		n.holders = append(n.holders, Intern(parts[i]))
	}
	return parts[0], true
}

// isLocaleName reports whether the text can name a locale: letters and digits, or a number.
func isLocaleName(text string) bool {
	if !isWord(text) || strings.Contains(text, "_") {
		return false
	}
	return !isDigit(text[0]) || strings.Trim(text, "0123456789") == "" && (text == "0" || text[0] != '0')
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isWord(text string) bool {
	for _, c := range []byte(text) {
		if !isDigit(c) && c != '_' && (c|0x20 < 'a' || c|0x20 > 'z') {
			return false
		}
	}
	return text != ""
}

// IsInDefinition reports whether the name is a word of an explicit definition.
func (n *Name) IsInDefinition() bool { return n.inDefinition }
