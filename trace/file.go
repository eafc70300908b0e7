package trace

import (
	"encoding/json"
	"unicode/utf8"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

// The .jtrace format, version 1. docs/trace-format.md describes it.
//
// These types are the format: a field may be added, but never renamed or given
// another meaning, since every later release must open the files of this one.
// Records refer to earlier ones by number, counting each kind from 1; 0 is none.

const (
	// Extension ends the name of a saved trace.
	Extension = ".jtrace"

	fileMagic   = "jtrace"
	fileVersion = 1

	// maxFileBytes bounds a trace file's records, before compression.
	maxFileBytes = 1 << 30
)

// fileRecord is one line of the file, and has one field set.
type fileRecord struct {
	Header   *fileHeader   `json:"header,omitempty"`
	Value    *fileValue    `json:"value,omitempty"`
	Sentence *fileSentence `json:"sentence,omitempty"`
	Listing  *fileListing  `json:"listing,omitempty"`
	Scope    *fileScope    `json:"scope,omitempty"`
	Step     *fileStep     `json:"step,omitempty"`
	// Steps closes the file with their count.
	Steps int `json:"steps,omitempty"`
}

type fileHeader struct {
	File  string  `json:"file,omitempty"`
	Text  rawText `json:"text"`
	Depth int     `json:"depth"`
	// Exact says that values have Precise and Sentence where they need them.
	Exact bool `json:"exact,omitempty"`
}

type fileValue struct {
	Class     string              `json:"class"`
	Line      string              `json:"line"`
	Summary   string              `json:"summary"`
	Type      string              `json:"type,omitempty"`
	Shape     []int               `json:"shape,omitempty"`
	Element   string              `json:"element,omitempty"`
	Ranks     string              `json:"ranks,omitempty"`
	Monad     string              `json:"monad,omitempty"`
	Dyad      string              `json:"dyad,omitempty"`
	Help      string              `json:"help,omitempty"`
	Name      string              `json:"name,omitempty"`
	Operator  string              `json:"operator,omitempty"`
	Primitive bool                `json:"primitive,omitempty"`
	Explicit  bool                `json:"explicit,omitempty"`
	Pure      bool                `json:"pure,omitempty"`
	Views     map[string][]string `json:"views"`
	Outline   []fileBranch        `json:"outline,omitempty"`
	Standard  bool                `json:"standard,omitempty"`
	// Precise is the same value with all its digits, if that looks different.
	Precise int `json:"precise,omitempty"`
	// Sentence is J that gives exactly this noun. It is left out if that is Line, and is empty if that is too long.
	Sentence *string `json:"sentence,omitempty"`
}

type fileBranch struct {
	Depth int    `json:"depth"`
	Class string `json:"class"`
	Text  string `json:"text"`
	Kind  string `json:"kind,omitempty"`
}

type fileSentence struct {
	Text  rawText    `json:"text"`
	Words []fileWord `json:"words"`
}

type fileWord struct {
	Start  int32  `json:"start"`
	End    int32  `json:"end"`
	Class  string `json:"class"`
	IsName bool   `json:"name,omitempty"`
}

type fileListing struct {
	Lines []rawText `json:"lines"`
}

// fileScope is the names of an earlier scope, or of none, with some changes.
type fileScope struct {
	Base   int        `json:"base,omitempty"`
	Names  []fileName `json:"names,omitempty"`
	Locale string     `json:"locale"`
}

// fileName with no value removes the name.
type fileName struct {
	Name      string `json:"name"`
	Value     int    `json:"value,omitempty"`
	Private   bool   `json:"private,omitempty"`
	Inherited bool   `json:"inherited,omitempty"`
}

type fileStep struct {
	Kind     string `json:"kind"`
	Depth    int    `json:"depth,omitempty"`
	Account  string `json:"account"`
	Scope    int    `json:"scope"`
	Printed  string `json:"printed,omitempty"`
	Sentence int    `json:"sentence,omitempty"`
	Queued   int    `json:"queued,omitempty"`
	// The stack is Push, top first, on the bottom Keep items of the level's previous step.
	Keep int        `json:"keep,omitempty"`
	Push []fileItem `json:"push,omitempty"`
	// Next is the rule that matches, then the first and last stack positions that it consumes.
	Next     *[3]int     `json:"next,omitempty"`
	Pending  int         `json:"pending,omitempty"`
	Source   *fileSource `json:"source,omitempty"`
	Call     *fileCall   `json:"call,omitempty"`
	Result   int         `json:"result,omitempty"`
	Assigned bool        `json:"assigned,omitempty"`
	Shown    string      `json:"shown,omitempty"`
	Error    *fileError  `json:"error,omitempty"`
	// Terms are the values of the step's formula as J, if they are not just their lines.
	Terms    []string      `json:"terms,omitempty"`
	Note     string        `json:"note,omitempty"`
	Pictures []filePicture `json:"pictures,omitempty"`
}

// filePicture is the picture that a line of its step's Printed stands for, counting from 0.
type filePicture struct {
	Line    int             `json:"line"`
	Picture *output.Picture `json:"picture"`
}

type fileItem struct {
	Class string `json:"class"`
	Value int    `json:"value,omitempty"`
	First int    `json:"first"`
	Last  int    `json:"last"`
	Made  int    `json:"made"`
}

type fileSource struct {
	Listing     int      `json:"listing"`
	Line        int      `json:"line,omitempty"`
	Start       int      `json:"start,omitempty"`
	End         int      `json:"end,omitempty"`
	File        string   `json:"file,omitempty"`
	FileLine    int      `json:"fileLine,omitempty"`
	Definitions []string `json:"definitions,omitempty"`
	Standard    bool     `json:"standard,omitempty"`
}

type fileCall struct {
	Operator int        `json:"operator"`
	X        int        `json:"x,omitempty"`
	Y        int        `json:"y,omitempty"`
	Via      []string   `json:"via,omitempty"`
	Homes    []string   `json:"homes,omitempty"`
	XFrame   int        `json:"xFrame,omitempty"`
	YFrame   int        `json:"yFrame,omitempty"`
	Role     string     `json:"role,omitempty"`
	Operand  int        `json:"operand,omitempty"`
	Index    int        `json:"index,omitempty"`
	Of       int        `json:"of,omitempty"`
	XMark    fileRect   `json:"xMark,omitzero"`
	YMark    fileRect   `json:"yMark,omitzero"`
	Fill     []fileRect `json:"fill,omitempty"`
}

// fileRect is top, left, rows and columns.
type fileRect [4]int

func rectToFile(r interp.Rect) fileRect { return fileRect{r.Top, r.Left, r.Rows, r.Columns} }

type fileError struct {
	Name    string     `json:"name"`
	Message string     `json:"message,omitempty"`
	Hints   []string   `json:"hints,omitempty"`
	Verb    string     `json:"verb,omitempty"`
	X       string     `json:"x,omitempty"`
	Y       string     `json:"y,omitempty"`
	Sites   []fileSite `json:"sites,omitempty"`
	Exit    bool       `json:"exit,omitempty"`
	Status  int        `json:"status,omitempty"`
}

type fileSite struct {
	Text  rawText `json:"text"`
	Start int     `json:"start"`
	End   int     `json:"end"`
	File  string  `json:"file,omitempty"`
	Line  int     `json:"line,omitempty"`
}

// rawText is text that byte offsets point into. JSON would repair bytes that are
// not UTF-8 and so move the offsets; such text is written as {"bytes": base64}.
type rawText string

type rawBytes struct {
	Bytes []byte `json:"bytes"`
}

func (t rawText) MarshalJSON() ([]byte, error) {
	if utf8.ValidString(string(t)) {
		return json.Marshal(string(t))
	}
	return json.Marshal(rawBytes{[]byte(t)})
}

func (t *rawText) UnmarshalJSON(data []byte) error {
	if data[0] != '{' {
		return json.Unmarshal(data, (*string)(t))
	}
	var raw rawBytes
	err := json.Unmarshal(data, &raw)
	*t = rawText(raw.Bytes)
	return err
}

var displays = []interp.Display{interp.Linear, interp.Parenthesized, interp.Boxed, interp.Tree, interp.Atomic}
