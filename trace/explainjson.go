package trace

import (
	"context"
	"slices"
	"strings"
)

// jsonMap is what Explain writes as JSON. Its fields are a promise to users.
type jsonMap struct {
	Sentence string      `json:"sentence"`
	File     string      `json:"file,omitempty"`
	Line     int         `json:"line,omitempty"`
	Value    *string     `json:"value,omitempty"`
	Error    string      `json:"error,omitempty"`
	Message  *string     `json:"message,omitempty"`
	Hints    []string    `json:"hints,omitempty"`
	Status   *int        `json:"status,omitempty"`
	Output   string      `json:"output,omitempty"`
	Nodes    []*jsonNode `json:"nodes"`
	Reads    string      `json:"reads,omitempty"`
}

// jsonNode is a part in all its calls, with the outcome of the first.
type jsonNode struct {
	Text  string `json:"text"`
	Depth int    `json:"depth"`
	Calls int    `json:"calls"`
	// Estimated says that Calls supposes the calls which were not looked at to be like one that was.
	Estimated bool     `json:"estimated,omitempty"`
	Shape     *[]int   `json:"shape,omitempty"`
	Type      string   `json:"type,omitempty"`
	Value     *string  `json:"value,omitempty"`
	Error     string   `json:"error,omitempty"`
	Marks     []string `json:"marks,omitempty"`

	children []*jsonNode
	byKey    map[string]*jsonNode
}

func (e explanation) json(ctx context.Context, definitions int) string {
	site := e.Sentence()
	whole := jsonMap{Sentence: site.Text[site.Start:site.End], Output: e.last.Output(-1), Reads: e.Reads()}
	if source := e.Begin().Source; source.File != "" {
		whole.File, whole.Line = source.File, e.Begin().LineNumber(source.Line)
	}
	switch err := e.last.Err; {
	case err == nil:
		whole.Value = new(e.last.Shown())
	case err.Exit:
		whole.Value, whole.Status = new(""), &err.Status
	default:
		whole.Error, whole.Message, whole.Hints = err.Name, &err.Message, err.Hints
	}
	var root jsonNode
	t := tally{builder: e.builder(ctx), passes: mostTallied}
	t.definitions = definitions
	t.children(&root, e.root, 1, false)
	whole.Nodes = root.appendChildren([]*jsonNode{}, 0)
	return encoded(whole)
}

// tally counts the calls of each part, by choosing every call of every selector in turn.
type tally struct {
	*builder
	// passes is how many more may be chosen. After that, a series is taken to be like its first call.
	passes int
}

const mostTallied = 3000

// part counts a node, which stands for so many calls.
func (t *tally) part(parent *jsonNode, n *node, weight int, isGuess bool) {
	counted := parent
	if n.Kind == ArgumentPart || n.Kind == SkippedPart {
		return
	}
	if !n.isSameVerbAsParent() {
		counted = parent.child(n)
		counted.Calls, counted.Estimated = counted.Calls+weight, counted.Estimated || isGuess
	}
	if !n.HasSelector() {
		t.children(counted, n, weight, isGuess)
		return
	}
	t.show(n, lastCall, n.Calls < 0 && n.Unit != "call")
	calls := n.Calls
	if calls < 0 || calls > t.passes {
		failed := n.Call
		t.show(n, 0, true)
		t.children(counted, n, weight*max(calls, 1), true)
		if n.Err != nil {
			t.show(n, failed, true)
			t.children(counted, n, 0, true)
		}
		return
	}
	t.passes -= calls
	for call := 0; call < calls && t.err == nil; call++ {
		t.show(n, call, true)
		t.children(counted, n, weight, isGuess)
	}
}

func (t *tally) show(n *node, call int, isWanted bool) {
	if isWanted && call != n.Call {
		t.spare = mostOpened
		t.redo(n, choice{opened, call})
	}
}

func (t *tally) children(parent *jsonNode, n *node, weight int, isGuess bool) {
	for _, child := range n.children {
		t.part(parent, child, weight, isGuess)
	}
}

// isSameVerbAsParent reports whether a node is one cell, or one recursive call, of the verb around it.
func (n *node) isSameVerbAsParent() bool {
	return n.Verb.Exists() && n.Verb.same(n.parent.Verb) && (n.role == recursionRole || n.IsOpen)
}

func (parent *jsonNode) child(n *node) *jsonNode {
	key := n.key[strings.LastIndexByte(n.key, '/'):] + " " + n.Text
	counted := parent.byKey[key]
	if counted == nil {
		counted = &jsonNode{Text: n.Text}
		if n.Value.Exists() {
			info := n.Value.Info()
			counted.Type, counted.Value = info.Type, new(n.Value.Line(MaxLine))
			if info.Type != "" {
				counted.Shape = new(append([]int{}, info.Shape...))
			}
		}
		if parent.byKey == nil {
			parent.byKey = map[string]*jsonNode{}
		}
		parent.byKey[key], parent.children = counted, append(parent.children, counted)
	}
	if n.failed() {
		counted.Error = n.Err.Name
	}
	for _, mark := range n.Marks {
		if !slices.Contains(counted.Marks, mark) {
			counted.Marks = append(counted.Marks, mark)
		}
	}
	return counted
}

func (parent *jsonNode) appendChildren(nodes []*jsonNode, depth int) []*jsonNode {
	for _, child := range parent.children {
		child.Depth = depth
		nodes = child.appendChildren(append(nodes, child), depth+1)
	}
	return nodes
}
