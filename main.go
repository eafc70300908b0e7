// Jstep is a terminal debugger for the J language.
package main

import (
	"os"

	"github.com/jstep/jstep/tui/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:])) }
