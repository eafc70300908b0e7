package interp

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/vocabulary"
)

// comparison runs random sentences on two threads, of which one takes no fast path of a derived verb.
type comparison struct {
	*testing.T
	random      *rand.Rand
	fast, plain *core.Thread
	compared    int
}

func newComparison(t *testing.T) *comparison {
	thread := func() *core.Thread {
		thread, release := fresh(t).thread(t.Context())
		t.Cleanup(func() { release() })
		return thread
	}
	c := &comparison{T: t, random: rand.New(rand.NewPCG(1, 2)), fast: thread(), plain: thread()}
	core.DriverOf(c.plain).NoFastPaths = true
	return c
}

func (c *comparison) oneOf(choices string) string {
	all := strings.Fields(choices)
	return all[c.random.IntN(len(all))]
}

// noun writes an array with one of the shapes and one of the kinds of atom. A kind is a verb that is applied to the shape.
func (c *comparison) noun(shapes, kinds string) string {
	return fmt.Sprintf("(%s %s [ 9!:1 ] %d)", c.oneOf(kinds), c.oneOf(shapes), c.random.IntN(1e6))
}

// The kinds of atom. Floats hold the quarters and eighths exactly, so that the order of additions changes nothing.
const (
	bits      = " (?@$&2) "
	naturals  = " (?@$&5) "
	integers  = " (_4+?@$&9) "
	wide      = " (1000000007*_40+?@$&80) "
	huge      = " ({&(_9223372036854775807,_4611686018427387904,9223372036854775807,3037000500,_1,0)@(?@$&6)) "
	quarters  = " (0.25*_9+?@$&19) "
	fractions = " (1r8*_9+?@$&19) "
	letters   = " ({&'abc'@(?@$&3)) "
	digits    = " ({&'019'@(?@$&3)) "
	boxed     = " ({&('a';'ab';'b';'abcdefghi';'abcdefghj';'')@(?@$&6)) "
	symbols   = " ({&(s:'a';'b';((97,0){a.);'')@(?@$&4)) "
	numbers   = bits + integers + quarters + fractions
)

func nounOf(thread *core.Thread, sentence string) (noun *array.Array, failure *core.Failure) {
	parser := core.ParserOf(thread)
	failure = core.DriverOf(thread).Guard(func() { noun = parser.Eval(parser.Compile(sentence, core.Origin{})).Value.(*array.Array) })
	return noun, failure
}

// agree checks that a sentence gives what a plain one does. It passes over errors of the plain one and empty
// results, for which J's special code has rules of its own: the recorded sessions have those.
func (c *comparison) agree(sentence, plain string) {
	want, failure := nounOf(c.plain, plain)
	if failure != nil || want.IsEmpty() {
		return
	}
	c.compared++
	got, failure := nounOf(c.fast, sentence)
	if failure != nil {
		c.Errorf("%s fails only by its fast path: %v", sentence, failure.Error)
	} else if !array.Match(got, want, array.DefaultTolerance) {
		c.Errorf("%s differs from %s", sentence, plain)
	}
}

// needCompared keeps a test from passing because all its sentences are wrong.
func (c *comparison) needCompared(least int, what string) {
	if c.compared < least {
		c.Errorf("only %d results of %s were compared", c.compared, what)
	}
	c.compared = 0
}

func TestPrimitivesOnManyCellsAgreeWithOneAtATime(t *testing.T) {
	c := newComparison(t)
	argument := func() string {
		return c.noun("'' '' 2 2 3 (2,2) (2,3) (3,2) (2,2,3)", numbers+naturals+naturals+digits)
	}
	for _, family := range vocabulary.Families() {
		for _, p := range family.Rows {
			v := p.Verb
			if v == nil || v.FastMonad == nil && v.FastDyad == nil && v.RankedMonad == nil && v.RankedDyad == nil {
				continue
			}
			for range 200 {
				x, y := "", argument()
				if c.random.IntN(3) > 0 {
					x = argument()
				}
				if p.Spelling == "A." {
					y = "(," + y + ")" // as in J, an atom stays one whatever the shape of x
				}
				own, ranked := x+" "+p.Spelling+" "+y, x+" "+p.Spelling+` "`+c.oneOf("0 1 2 _1 (0,1) (1,0) (1,2) (2,1) (1,_) (_,1)")+" "+y
				c.agree(own, x+" ("+p.Spelling+` " `+p.Spelling+") "+y)
				c.agree(ranked, ranked)
			}
			c.needCompared(10, p.Spelling)
		}
	}
}

func TestLoopingModifiersAgreeWithTheirDefinitions(t *testing.T) {
	c := newComparison(t)
	for _, form := range []string{
		`V/ Y`, `V/"1 Y`, `Y V/ Y`, `V/\ Y`, `V/\"1 Y`, `V/\. Y`, `V/\."1 Y`, `U\ Y`, `U\. Y`, `N U\ Y`, `N V/\ Y`, `N V/\. Y`,
		`K U/. Y`, `K V//. Y`, `U/. Y`, `B U;.C Y`, `U;.C K`, `(,.N,2) U;._3 Y`, `(2 2 1$0,N,1 2) U;.0 Y`,
		`M V/ . V M`, `M +/ . * M`, `M <./ . + M`, `-/ . * x: M`, `+/ . * M`, `M +./ . *. M`, `M +/ . *"1 _ M`,
		`(2,N) U;._3 M`, `((1,|N),:2,N) U;._3 M`, `((1,|N),:N,2) ];._3 M ,"0 M`, `(,.N,2) ];._3 M`, `V/ Y V/ Y`, `V/"1 Y V/ Y`,
		`;/ Y`, `,/ Y`, `,./ Y`, `,&.>/ B <;.1 Y`, `U@> B <;.1 Y`, `,&.>/\. B <;.1 Y`, `U&.> <"_1 Y`, `U&> <"_1 Y`,
		`N U\"1 M ,. M`, `N U\"2 M ,"0/ M`, `2 V/\"1 M`, `(N,N) (V/@,);._3 Y ,. K ,. K ,. K`, `(1,:N,2) ([: V/ ,);._3 B ,. B ,. B`,
		`V/"1 (99 , N) $ B`, `-/\ , Y`, `U` + "`" + `U@.(0 < {.)"1 Y ,. Y`, `Y V` + "`" + `V` + "`" + `1:@.(*@<.@-)"0 K`, `K ([ V U@])"0 _ Y`,
	} {
		for range 150 {
			length, side := c.oneOf("3 4 9 40"), c.oneOf("2 3 5")
			var text strings.Builder
			for _, r := range form {
				switch r {
				case 'V':
					text.WriteString(c.oneOf("+ + - <. >. = ~: < [ ] (>.-)"))
				case 'U':
					text.WriteString(c.oneOf("< # {. {: ] (+/) (>./) (-/) (+/%#) ({.,#) (<@|.) (+/@,)"))
				case 'N':
					text.WriteString(c.oneOf("1 2 3 _2 _3 20"))
				case 'C':
					text.WriteString(c.oneOf("1 2 _1 _2"))
				case 'Y':
					text.WriteString(c.noun(length+" ("+length+",3)", numbers))
				case 'K':
					text.WriteString(c.noun(length, naturals+wide))
				case 'B':
					text.WriteString(c.noun(length, bits))
				case 'M':
					text.WriteString(c.noun("("+side+","+side+")", numbers))
				default:
					text.WriteRune(r)
				}
			}
			c.agree(text.String(), text.String())
		}
		c.needCompared(30, form)
	}
}

// A primitive picks its method by type, size and range, and no switch turns that off. So each is set beside plain J.
func TestMethodsOfPrimitivesAgreeWithPlainJ(t *testing.T) {
	const (
		keys  = bits + integers + wide + quarters + letters + boxed
		lists = "1 4 5 33 70"
		items = lists + " (40,2) (40,9)"
	)
	for _, m := range []struct{ fast, plain, xShapes, yShapes, kinds string }{
		{`x i. y`, `(y -:"0/ x) i."1 ] 1`, lists, lists, keys},
		{`(u: x) i. u: y`, `x i. y`, "(40,2)", "(40,2)", letters},
		{`x i: y`, `(y -:"0/ x) i:"1 ] 1`, lists, lists, keys},
		{`x i. y`, `(y -:"1/ x) i."1 ] 1`, "(40,2)", "(3,2) (40,2)", keys},
		{`x e. y`, `+./"1 x -:"0/ y`, "'' " + lists, lists, keys},
		{`~: y`, `(i. # y) = (-:"0/~ <"_1 y) i."1 ] 1`, "''", items, keys},
		{`= y`, `(~: y) # -:"0/~ <"_1 y`, "''", items, keys},
		{`x E. y`, `(# y) {. (# x) x&-:\ y`, "1 2 3", lists, keys},
		{`x E. 130 $ x`, `130 {. (# x) x&-:\ 130 $ x`, "3 41 50", "''", keys},
		{`(/:~ x) I. y`, `+/ x </ y`, lists, lists, integers + wide + quarters},
		{`(\:~ x , 9e11) I. y`, `+/ (x , 9e11) >/ y`, lists, lists, integers + wide + quarters},
		// Exact numbers have no prefix to sort by, and so are compared.
		{`/: y`, `/: x: y`, "''", items + " 40000", bits + integers + wide + huge + quarters},
		{`\: y`, `\: x: y`, "''", items, bits + integers + wide + huge + quarters},
		{`/: y`, `/: x: a. i. y`, "''", items, letters},
		{`/: y`, `}: /: y , < < 0`, "''", lists, boxed},
		{`/:~ y`, `y {~ /: y`, "''", lists + " 40000", keys + huge},
		{`\:~ y`, `y {~ \: y`, "''", lists, keys + huge},
		{`y i. x`, `(x -:"1/ y) i."1 ] 1`, "9 (3,9) (9,9)", "(40,9)", keys},
		{`(x -. y) , y`, `y ,~ (-. +./"1 x -:"0/ y) # x`, "33 70", "1 4 5", letters + integers + wide},
		{`/: (/:~ y) , x`, `/: x: (/:~ y) , x`, "1 4", "70", integers + wide},
		{`+/ y`, `+/ y + 0`, "''", "5 (5,3) (9000,2) (600,33) (300,1100) (700,3,2)", bits + " ($&1) "},
		{`(+./\. , *./\. , </\. , ~:/\.) y`, `({{ +./ y }}\. , {{ *./ y }}\. , {{ </ y }}\. , {{ ~:/ y }}\.) y`, "''", lists, bits},
		{`(x + y) , (x * y) , (x - y) , (x <. y) , (x < y) , x +. y`, `, |: x {{ (x + y) , (x * y) , (x - y) , (x <. y) , (x < y) , x +. y }}"0 y`,
			"'' 70", "70", bits + integers + wide + quarters},
		{`(1 , I. y) , y # i. # y`, `1 , ,~ ; y <@#"0 i. # y`, "''", lists, bits + naturals},
		{`; (x , 1) <@#"0 y`, `(x , 1) # y`, "69", "70", bits + naturals},
		{`(70 | +/ , x) { y =. y , 1`, `{. (70 | +/ , x) }. y =. y , 1`, "5", "70 (70,2)", naturals},
		{`x |. y`, `((# y) | (i. # y) + {. x) { (3 | (i. 3) + {: x) {"1 y`, "2", "(5,3) (40,3)", integers},
		{`x |.!.9 y`, `($ y) {. (5 + x) }. (10 + $ y) {.!.9 (_5 - $ y) {.!.9 y`, "2", "(5,3) (4,7)", integers},
		{`(< 3 | x) { y`, `(3 | {: x) { (3 | {. x) { y`, "2", "(3,3) (3,3,2)", integers},
		{`({. x) (< 3 | x)} y`, `({. x) (,: 3 | x)} y`, "2", "(3,3) (3,3,2)", integers + bits},
		{`x |. y`, `x {{ ({: x) |."_1 ({. x) |. y }}"1 _ y`, "2 (4,2)", "(5,3) (4,7,2)", integers},
		{`x |. y`, `x {{ ({. x) |. (}. x) |."1 _1 y }}"1 _ y`, "(4,3)", "(4,7,2)", integers},
		{`x |.!.9"1 2 y`, `x {{ x |.!.9 y }}"1 2 y`, "(4,2) (4,1)", "(5,3) (4,7,2)", integers},
		{`|:"2 y`, `(|: i. _2 {. $ y) {"_ 1 ,"2 y`, "''", "(9,20) (3,300) (300,2) (2,9,8) (20,2,3)", keys},
		{`|."1 y`, `(i. - {: $ y) {"1 y`, "''", "8 21 (3,17)", letters + bits},
		{`}."1 y`, `(}. i. {: $ y) {"1 y`, "''", "(4,3) (4,4) (4,6) (4,9) (4,12) (4,19) (4,40)", keys},
		{`((x = i. 300) # 300 $ y) , (x ~: i. 300) # 300 $ y`, `(300 $ y) {~ \: x = i. 300`, "''", "7", naturals},
		{`(2 | x)} 2 70 $ y`, `(2 | x) {"0 1 |: 2 70 $ y`, "70", "140", naturals + bits},
		{`(0 < x)} y`, `(0 < x) {"0 1 |: y`, "70", "(2,70)", integers + bits + quarters},
		{`(<"1 ] 2 | x) {"_ 2 y`, `(2 | x) {{ (<"1 x) { y }}"_ 2 y`, "2 (3,2) (3,1)", "(3,4,2)", integers},
		{`(x + i. 20) A. y`, `(x + i. 20) {{ (x: x) A. y }}"0 _ y`, "''", "4 (5,2)", naturals},
		{`(1 + x) #: y + i. 40`, `(1 + x) #:"1 0 x: y + i. 40`, "1 3", "''", naturals},
		{`_ q: 2 + | y`, `_ q: 2x + | y`, "''", "''", integers + " (?@$&9999) "},
		{`(x =/ y) , x ~:/ y`, `(, -.) x -:"0/ y`, "4 70", "70", boxed + ` (<"1@(?@$&3)@(,&2)) `},
		{`x i. y`, `(y -:"0/ x) i."1 ] 1`, lists, lists, ` (<"1@(+&0)@(?@$&2)@(,&5)) `},
		{`x i: {. x`, `299 - (|. x) i. {. x`, "300", "''", " (?@$&200) "},
		{`(1100 $ x) (e. , -.) y`, `(1100 $ x) (] , [ #~ -.@]) +./"1 (1100 $ x) =/ y`, "70", "1 3 9", integers},
		{`x +/ 700 $ y`, `x {{ x + y }}"0 _ ] 700 $ y`, "3", "9", integers + quarters},
		{`(x + y) , (x - y) , (x * y) , x | y [ 'x y' =. x: x ,: y`, `((x + y * b % b) , (x - y * b % b) , (b %~ x * y * b) , b %~ (x * b) | y * b) [ b =. 2r1 ^ 70 [ 'x y' =. x: x ,: y`, "9", "9", wide + huge},
		{`(x: x) +/ . * y % 7x`, `(x: x) +/@:*"1 _ y % 7x`, "5 (3,5)", "5 (5,2)", integers + fractions},
		{`<.@%: _1 0 1 +/ *: 9 + 7x ^ 9 * y`, `_1 0 0 +/ 9 + 7x ^ 9 * y`, "''", lists, " (?@$&40) "},
		{`x i. y`, `(y -:"0/ x) i."1 ] 1`, lists, lists, " (0.5*2*?@$&9) (?@$&3(j.-)?@$&3) (x:@(?@$&9)) " + symbols},
		{`/: y`, `}: /: y , s: < 'zzzzzzzzz'`, "''", lists, symbols},
		{`/: y =. 5 s: y`, `}: /: (5 s: y) , < < 0`, "''", lists, symbols},
		{`a. i. y`, `3 u: y`, "''", items, letters},
		{`x -:"1 y`, `x {{ x -: y }}"1 y`, "2 (40,2)", "(40,2)", keys},
		{`,./ y`, `{{ x ,. y }}/ y`, "''", "(3,4) (3,4,2) (4,2,3,2)", keys},
		{`((22 b.)/\ , (18 b.)/\. , (29 b.)/ , x&(23 b.)) y`, `({{ x 22 b. y }}/\ , {{ x 18 b. y }}/\. , {{ x 29 b. y }}/ , {{ x 23 b. y }}"0~&x) y`, "''", lists, integers + huge},
		{`(<./ , >./) y`, `({{ x <. y }}/ , {{ x >. y }}/) y`, "''", lists, quarters},
		{`(toupper , tolower) a. {~ y`, `a. {~ (y - 32 * y e. 97 + i. 26) , y + 32 * y e. 65 + i. 26`, "''", "70", " (?@$&256) "},
		{`(dlb ; dtb ; dltb) y`, `(l #"1 y) ; (r #"1 y) ; y #"1~ (l =. +./\"1 k) *. r =. +./\."1 k =. y ~: ' '`, "''", "'' 4 (5,3)", " ({&('a',2#32{a.)@(?@$&3)) ({&(u:97,32)@(?@$&2)) " + bits},
		{`(<<<x) { y`, `(-. (i. 40) e. x) # y`, "'' 3 9", "40", " (?@$&40) "},
		{`y i. x`, `(x -:"1/ y) i."1 ] 1`, "3 (4,3)", "(20,3) (200,3)", letters + bits},
		{`(1 (<x)} y) ; 1 (+/ x)} , y`, `(1 (,: x)} y) ; 1 (, +/ x)} , y`, "2", "(50,50)", bits + naturals},
		{`(x + y) , (x * y) , (x - y) , (x >. y) , (x <: y) , (x | y) , (+/ , -/ , >./) y`, `({{ x + y }}"0 , {{ x * y }}"0 , {{ x - y }}"0 , {{ x >. y }}"0 , {{ x <: y }}"0 , {{ x | y }}"0 , ({{ x + y }}/ , {{ x - y }}/ , {{ x >. y }}/)@])&>/ x ; y`,
			"'' 5", "5", bits + integers + wide},
		{`x , y`, `x (,!.({. 0 $ , x)) y`, "3 (1,3) (2,3) (2,2)", "'' 3 (4,3) (2,4,3)", keys},
		{`x ,: y`, `> x ; < y`, "3 (2,3)", "3 (2,3)", keys},
		{`#. y`, `+/"1 y *"1 |. 2x ^ i. {: $ y`, "''", "5 (3,9) (2,40)", bits},
		{`__ q: 2 + | y`, `(~. ,: #/.~) q: 2 + | y`, "''", "''", integers + wide},
		{`4 $. $. y`, `($ y) #: I. 0 ~: , y`, "''", "70 (7,9) (3,4,5)", bits + integers + quarters},
		{`x | y`, `_1 x: (x: x) | x: y`, "''", lists, integers + wide + huge},
		{`+/ y`, `_1 x: +/ x: y`, "''", items, bits + wide + quarters},
		{`(+/ , */) 1r7 + y`, `(+/ , */) 1r7 + y`, "''", lists, fractions},
		{`(x + y) , (x * y) , x % y + 2`, `(b %~ (x * b) + y * b) , (b %~ y * x * b) , (x * b) % b * y + 2 [ b =. 2 ^ 70x`, "9", "9", fractions},
		{`x +/ . * y`, `x +/ . * y`, "(3,70) (37,70)", "70 (70,19)", bits + integers + quarters},
		{`<. 0.5 + 1e6 * m +/ . * %. m =. y + 500 * = i. # y`, `1e6 * = i. # y`, "''", "(9,9) (60,60)", integers + quarters},
		{`x&|@(3&^) 40 + y`, `x | 3 ^ 40x + y`, "''", lists, naturals},
		{`<.@%: 1 + *: 1000000007x * y`, `1 >. | 1000000007x * y`, "''", lists, integers},
		{`10 <.@^. _1 + y + 10 ^ 30x`, `<: #@":"0 ] _1 + y + 10 ^ 30x`, "''", lists, integers},
		{`(2 + x) #: 1000x * y`, `(2 + x) #:"1 0 ] 1000 * y`, "1 4", lists, naturals},
		{`x (4 : ('i =. 3 | x' ; 'z =. - y' ; 'r =. i} x , y ,: z')) y`, `(3 | x) { x , y , - y`, "''", "''", integers},
		{`(2 + x) #.^:_1 y`, `(2 + x) #.^:_1 y`, "''", lists, naturals},
		{`". ": y`, `". '] ' , ": y`, "''", lists, numbers + wide},
		{`, ". ": y`, `}: ". (": y) , ' 0.5'`, "''", lists, integers + wide},
		{`". ": y`, `". '] ' ,"1 ": y`, "''", "(2,3) (3,1) (2,2,2)", numbers + wide},
		{`(3 | y) #"0 y`, `(3 | y) {{ x # y }}"0 y`, "''", "5 8 (3,4)", integers},
		{`0 ". ": y , 1`, `}: 0 ". ": y , 1 0.5`, "''", lists, integers},
		{`(<.@o. , >.@^.) 1x + y`, `(<. o. 1 + y) , >. ^. 1 + y`, "''", lists, naturals},
		{`-~/ _1 p: 1e8 + 0 , 99 * y`, `+/ 1 p: 1e8 + i. 99 * y`, "''", "''", naturals},
		{`p: _1 p: 1e8 + 99 * y`, `4 p: <: 1e8 + 99 * y`, "''", "''", naturals},
		// Cells and pieces with no atoms are all alike, so a pure verb is applied to only one. A definition is never pure.
		{`(# , $)"2 i. (1 + x , y) , 0`, `{{ (# , $) y }}"2 i. (1 + x , y) , 0`, "''", "''", naturals},
		{`2 $\ i. (3 + y) , 0`, `2 {{ $ y }}\ i. (3 + y) , 0`, "''", "''", naturals},
		{`$ ,:/ i. (3 + y) , 0`, `$ {{ x ,: y }}/ i. (3 + y) , 0`, "''", "''", naturals},
		{`1 p: 50 + y`, `2 = +/ 0 = (1 + i. 60) |/ 50 + y`, "''", lists, integers},
		{`y p. x`, `y +/@:*"1 x ^/ i. # y`, lists, "1 4", integers + quarters},
		{`p: y`, `y { 2 3 5 7 11`, "''", lists, naturals},
	} {
		c := newComparison(t)
		for range 30 {
			kind := c.oneOf(m.kinds)
			arguments := " [ x =. " + c.noun(m.xShapes, kind) + " [ y =. " + c.noun(m.yShapes, kind)
			c.agree("("+m.fast+")"+arguments, "("+m.plain+")"+arguments)
		}
		c.needCompared(30, m.fast)
	}
}

// A definition keeps the verbs that it builds, their inverses and its lists of names. A sentence run by ". keeps nothing.
func TestWhatADefinitionKeepsChangesNothing(t *testing.T) {
	c := newComparison(t)
	loop := func(sentence string) string {
		return "{{ r =. i. 0 for_k. 1 2 2 3 do. named =: (k { ]`+:`-`>:) `: 6 label_a. sum =: +/\\\"(k = 2) label_b. " +
			"cap =: (k { ]`]`[:`]) `: 6 label_c. r =. r , " + sentence + " end. r }} 0"
	}
	const verbs = "+: (2&*) (k&+) (-&k) (+:^:k) named ('named'~) sum (+/\\@sum) (named&.>@<>@[]) (cap-named) (named`sum@.(k=2)) (({.named`-)`:6)"
	for range 300 {
		verb := strings.NewReplacer("U", c.oneOf(verbs), "V", c.oneOf(verbs)).Replace(c.oneOf("U U@V U&.V U^:_1 (U+V) (k+U)"))
		sentence := "q , p [ 'p q' =. " + verb + " (2 8)"
		c.agree(loop(sentence), loop(`". '`+strings.ReplaceAll(sentence, "'", "''")+"'"))
	}
	c.needCompared(150, "the definitions")
}
