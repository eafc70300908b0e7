// Package text holds the verbs that turn nouns into characters and back:
// format (": and 8!:), do and numbers (".), words and the sequential machine
// (;:), Unicode (u:) and symbols (s:).
//
// The display of a noun is package format's work, and the reading of one
// number is package literal's. What is here is each verb's own arguments and options.
package text
