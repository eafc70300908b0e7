package text

import (
	"math"
	"strconv"
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
)

// A phrase of 8!:n is modifiers such as c and m<(>, then a width and decimal places, as in cm<(>n<)>12.2.
type phrase struct {
	// modifiers holds the text of each modifier that is present, by its letter.
	modifiers map[byte]string
	// A width of 0 is that of the widest number, and an unstated one is each number's own.
	width, decimals int
}

const (
	unstated    = -1
	maxDecimals = 9
	phraseBytes = 24
)

// The modifiers.
const (
	withCommas     = 'c'
	leftJustified  = 'l'
	forZero        = 'b'
	forIndefinite  = 'd'
	beforeNegative = 'm'
	afterNegative  = 'n'
	beforePositive = 'p'
	afterPositive  = 'q'
	background     = 'r'
	substitutions  = 's'
)

var plainPhrase = phrase{width: unstated, decimals: unstated}

// needPhrases reads boxed phrases, or a string of them with commas between. A single one serves all columns.
func needPhrases(x *array.Array) (phrases []phrase, single bool) {
	if x.Type() == array.Boxed && x.Rank() <= 1 {
		for _, contents := range x.Boxes() {
			p, rest := parsePhrase(contents.NeedString("a format phrase"))
			if rest != "" {
				panic(fault.Domain.With("a box holds one format phrase, with no comma"))
			}
			phrases = append(phrases, p)
		}
		return phrases, x.IsAtom()
	}
	for rest := "," + x.NeedString("format phrases"); rest != ""; {
		var p phrase
		p, rest = parsePhrase(rest[1:])
		phrases = append(phrases, p)
	}
	return phrases, len(phrases) == 1
}

// closers pairs the brackets that may surround the text of a modifier.
var closers = map[byte]string{'<': ">", '(': ")", '[': "]", '{': "}"}

// parsePhrase reads a phrase up to the next comma, and returns the text from there on.
func parsePhrase(text string) (p phrase, rest string) {
	p, p.modifiers = plainPhrase, map[byte]string{}
	for text != "" && !strings.Contains(",0123456789", text[:1]) {
		letter, value := text[0], ""
		if p.has(letter) || !strings.Contains("clbdmnpqrs", text[:1]) {
			panic(fault.Domain.With("%q is not a modifier of a format phrase, or is used twice", letter))
		}
		text = text[1:]
		if text != "" && closers[text[0]] != "" && letter != withCommas && letter != leftJustified {
			opener, closed := text[0], false
			value, text, closed = strings.Cut(text[1:], closers[opener])
			if !closed {
				panic(fault.Domain.With("the %c after %c in a format phrase has no %s", opener, letter, closers[opener]))
			}
		}
		p.modifiers[letter] = value
	}
	size, _, _ := strings.Cut(text, ",")
	p.parseSize(size)
	for i, pairs := 0, p.modifiers[substitutions]; i < len(pairs); i += 2 {
		if i+1 == len(pairs) || !strings.Contains("e,.-*", pairs[i:i+1]) {
			panic(fault.Domain.With("s<> takes pairs of one of e,.-* and its replacement"))
		}
	}
	return p, text[len(size):]
}

func (p *phrase) parseSize(size string) {
	number := func(digits string, most int) int {
		n, err := strconv.Atoi(digits)
		if err != nil || n < 0 || n > most {
			panic(fault.Domain.With("%s is not a width and at most %d decimal places", size, maxDecimals))
		}
		return n
	}
	if width, decimals, both := strings.Cut(size, "."); both {
		p.width, p.decimals = number(width, math.MaxInt32), number("0"+decimals, maxDecimals)
	} else if size != "" {
		p.decimals = number(size, maxDecimals)
	}
}

func (p *phrase) has(modifier byte) bool {
	_, present := p.modifiers[modifier]
	return present
}

// format returns the text of the atoms of y from the first onwards, a step apart.
func (p *phrase) format(t *core.Thread, y *array.Array, first, step int) []string {
	decimals, width := p.decimals, p.width
	for i := first; i < y.Len() && p.decimals == unstated; i += step {
		decimals = max(decimals, decimalsNeeded(realPart(y, i)))
	}
	var texts []string
	for i := first; i < y.Len(); i += step {
		t.Poll()
		text := p.number(y, i, decimals)
		texts = append(texts, text)
		if p.width == 0 {
			width = max(width, len(text))
		}
	}
	if width != unstated {
		array.Reserve(array.Count([]int{len(texts), width}), 3)
		for i, text := range texts {
			texts[i] = p.justified(text, width)
		}
	}
	return texts
}

// scientific splits a number that is very large or very small, and gives any other the exponent 0.
func scientific(size float64) (mantissa float64, exponent int) {
	if size == 0 || size >= 1e-9 && size <= 2e9 {
		return size, 0
	}
	digits, exponentText, _ := strings.Cut(strconv.FormatFloat(size, 'e', -1, 64), "e")
	mantissa, _ = strconv.ParseFloat(digits, 64)
	exponent, _ = strconv.Atoi(exponentText)
	return mantissa, exponent
}

func decimalsNeeded(number float64) int {
	if math.IsNaN(number) || math.IsInf(number, 0) {
		return 0
	}
	size, _ := scientific(math.Abs(number))
	for decimals := range maxDecimals {
		if scaled := size * math.Pow10(decimals); array.FloatsEqual(scaled, math.Round(scaled), array.DefaultTolerance) {
			return decimals
		}
	}
	return maxDecimals
}

func (p *phrase) number(y *array.Array, i, decimals int) string {
	number := realPart(y, i)
	if math.IsNaN(number) || math.IsInf(number, 0) {
		if p.has(forIndefinite) {
			return p.modifiers[forIndefinite]
		}
		return string(format.AppendFloat(nil, number, 0))
	}
	digits := p.digits(y, i, decimals)
	zero := strings.Trim(digits, "0.") == ""
	digits = p.substituted(digits)
	switch {
	case zero && p.has(forZero):
		return p.modifiers[forZero]
	case zero || number > 0:
		return p.modifiers[beforePositive] + digits + p.modifiers[afterPositive]
	case p.has(beforeNegative) || p.has(afterNegative):
		return p.modifiers[beforeNegative] + digits + p.modifiers[afterNegative]
	}
	return p.substituted("-") + digits
}

// digits writes the magnitude of a finite number, rounding halves away from zero.
func (p *phrase) digits(y *array.Array, i, decimals int) string {
	size, exponent := math.Abs(realPart(y, i)), 0
	if p.decimals == unstated {
		size, exponent = scientific(size)
	}
	if scale := math.Pow10(decimals); size*scale < 0x1p53 {
		size = math.Round(size*scale) / scale
	}
	text := strconv.FormatFloat(size, 'f', decimals, 64)
	if exponent != 0 {
		return text + "e" + strconv.Itoa(exponent)
	}
	whole, _, _ := strings.Cut(text, ".")
	fraction := text[len(whole):]
	if y.Type() == array.Int {
		whole = strings.TrimPrefix(strconv.FormatInt(y.Ints()[i], 10), "-")
	}
	for at := len(whole) - 3; at > 0 && p.has(withCommas); at -= 3 {
		whole = whole[:at] + "," + whole[at:]
	}
	return whole + fraction
}

func (p *phrase) substituted(text string) string {
	pairs, result := p.modifiers[substitutions], []byte(text)
	for i := range len(text) {
		for k := 0; k < len(pairs); k += 2 {
			if text[i] == pairs[k] {
				result[i] = pairs[k+1]
			}
		}
	}
	return string(result)
}

func (p *phrase) justified(text string, width int) string {
	if len(text) > width {
		return strings.Repeat(p.substituted("*"), width)
	}
	pattern := p.modifiers[background]
	if pattern == "" {
		pattern = " "
	}
	filler := strings.Repeat(pattern, width/len(pattern)+1)[:width]
	if p.has(leftJustified) {
		return text + filler[len(text):]
	}
	return filler[:width-len(text)] + text
}
