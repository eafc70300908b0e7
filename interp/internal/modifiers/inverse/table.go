package inverse

import (
	"strconv"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// maxIdiom is the most words that a key of the tables has.
const maxIdiom = 4

// idiom spells a small verb as the tables do: names resolved, no spaces, and each modifier after its operands.
// So +/ .* is "+/*.", and 3!:1 is "3 1 !:". Anything larger has a spelling that matches no key.
func (f finder) idiom(u *core.Verb) string {
	words := 0
	var write func(value core.Value) string
	write = func(value core.Value) string {
		words++
		if words > maxIdiom {
			return "?"
		}
		if noun, ok := value.(*array.Array); ok {
			if whole, ok := noun.ToInts(); ok && noun.IsAtom() {
				return strconv.FormatInt(whole.Ints()[0], 10) + " "
			}
			return "?"
		}
		form := core.FormOf(core.NamesOf(f.t).Resolve(value))
		switch {
		case form == nil || form.IsTrain():
			return "?"
		case form.Primitive != nil:
			return form.Primitive.Spelling
		case form.Operator.Primitive == nil:
			return "?"
		}
		text := ""
		for _, operand := range form.Operands {
			text += write(operand)
		}
		return text + form.Operator.Primitive.Spelling
	}
	return write(u)
}

// derivedInverses has the derived monads that are not undone part by part.
var derivedInverses = map[string]string{
	`+/\`:  `(- |.!.0) :.(+/\)`,
	`*/\`:  `(% |.!.1) :.(*/\)`,
	`-/\`:  `((- |.!.0) *"_1 $&1 _1@#) :.(-/\)`,
	`%/\`:  `((% |.!.1) ^"_1 $&1 _1@#) :.(%/\)`,
	`=/\`:  `(= |.!.1) :.(=/\)`,
	`~:/\`: `(~: |.!.0) :.(~:/\)`,

	`+/\.`:  `(- 1&(|.!.0)) :.(+/\.)`,
	`*/\.`:  `(% 1&(|.!.1)) :.(*/\.)`,
	`-/\.`:  `(+ 1&(|.!.0)) :.(-/\.)`,
	`%/\.`:  `(* 1&(|.!.1)) :.(%/\.)`,
	`=/\.`:  `(= 1&(|.!.1)) :.(=/\.)`,
	`~:/\.`: `(~: 1&(|.!.0)) :.(~:/\.)`,

	"*/":  "q:",
	"+~":  "-:",
	"*~":  "%:",
	"^~":  `3 : '(- -&b@(*^.) % >:@^.)^:_ ]1>.b=.^.y'"0 :.(^~)`,
	",~":  "<.@-:@# {. ] :.(,~)",
	",:~": "{. :.(,:~)",
	";~":  ">@{. :.(;~)",
	"j.~": "0.5j_0.5&*",

	"3 1 !:": "3!:2",
	"3 2 !:": "3!:1",
	"3 3 !:": "3!:2",
}

type sided struct {
	verb string
	side core.Side
}

// bondInverses has the other dyads that can be undone whatever noun is bonded to the side.
var bondInverses = map[sided]string{
	{"A.", core.Right}: "A.@(n&i.) :.(A.&n)",

	{"19 b.", core.Right}: "19 b.&n",
	{"21 b.", core.Left}:  "m&(21 b.)",
	{"22 b.", core.Left}:  "m&(22 b.)",
	{"22 b.", core.Right}: "22 b.&n",
	{"25 b.", core.Left}:  "m&(25 b.)",
	{"25 b.", core.Right}: "25 b.&n",
	{"26 b.", core.Left}:  "m&(26 b.)",
	{"28 b.", core.Right}: "28 b.&n",
	{"32 b.", core.Left}:  "(-m)&(32 b.)",
	{"33 b.", core.Left}:  "(-m)&(33 b.)",
	{"34 b.", core.Left}:  "(-m)&(34 b.)",
}

// unicodeInverses undo m&u:.
var unicodeInverses = map[int64]string{1: "2&u:", 2: "01&u:", 3: "4&u:", 4: "3&u:", 7: "8&u:", 8: "7&u:"}

type numbered struct {
	verb   string
	side   core.Side
	number int64
}

// numberedInverses has the dyads whose inverse depends on which number is bonded to the side.
var numberedInverses = map[numbered]string{
	{"^", core.Right, 2}: "%:",

	{"p:", core.Left, -1}: "p:",
	{"p:", core.Left, 2}:  `*/@(^/)"2 :.(2&p:)`,
	{"p:", core.Left, 3}:  "*/",
	{"p:", core.Left, 4}:  "_4&p:",
	{"p:", core.Left, -4}: "4&p:",

	{"3 1 !:", core.Left, 0}:  "3!:2",
	{"3 1 !:", core.Left, 1}:  "3!:2",
	{"3 1 !:", core.Left, 10}: "3!:2",
	{"3 1 !:", core.Left, 11}: "3!:2",
	{"3 3 !:", core.Left, 0}:  "3!:2",
	{"3 3 !:", core.Left, 1}:  "3!:2",
	{"3 3 !:", core.Left, 10}: "3!:2",
	{"3 3 !:", core.Left, 11}: "3!:2",
	{"3 4 !:", core.Left, 1}:  "_1&(3!:4)",
	{"3 4 !:", core.Left, -1}: "1&(3!:4)",
	{"3 4 !:", core.Left, 2}:  "_2&(3!:4)",
	{"3 4 !:", core.Left, -2}: "2&(3!:4)",
	{"3 5 !:", core.Left, 1}:  "_1&(3!:5)",
	{"3 5 !:", core.Left, -1}: "1&(3!:5)",
	{"3 5 !:", core.Left, 2}:  "_2&(3!:5)",
	{"3 5 !:", core.Left, -2}: "2&(3!:5)",
}
