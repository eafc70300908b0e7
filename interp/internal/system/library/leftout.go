package library

import (
	"strings"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// omissions are standard verbs of J that jstep lacks, by the feature that they belong to.
var omissions = map[string]string{
	"J's own debugging commands": "dbctx dbcut dbg dbhelp dbinto dbjmp dblocals dblxq dblxs dbnxt dbout dbover dbret dbrr dbrrx " +
		"dbrun dbs dbsq dbss dbst dbstack dbstk dbstop dbstopme dbstopnext dbstops dbtrace dbview break setbreak",
	"DLL calls":                         "cdcb cder cderx cdf memhad symdad symdat symset",
	"J's package manager and its lists": "install scripts",
	"editors and viewers":               "fview xedit",
	"comparisons of texts and files":    "compare fcompare fcompares dircompare dircompares",
	"searches of directory trees":       "dirss dirssrplc",
}

// leftOutNatives returns verbs that say what is missing, where a value error would suggest a slip of the pen.
func leftOutNatives() (rows []core.Primitive) {
	for feature, names := range omissions {
		refuse := func(*core.Thread, *array.Array, *array.Array) *array.Array {
			panic(fault.Nonce.With("%s are not part of jstep", feature))
		}
		for name := range strings.FieldsSeq(names) {
			rows = append(rows, ambivalent(name, "Is left out of jstep.", nil, refuse))
		}
	}
	return rows
}
