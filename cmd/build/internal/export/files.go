package export

import (
	"errors"
	"fmt"
	"io"
	"os"

	"stringlab/app/link"
	"stringlab/app/textfile"
	"stringlab/app/view"
)

// withFiles puts each file into the field that it would be opened in on the page.
func (o options) withFiles(state link.State) (link.State, error) {
	for _, file := range []struct {
		flag, path string
		keys       []string
	}{{"-patterns-file", o.patternsFile, []string{"p"}}, {"-text-file", o.textFile, []string{"text", "nums"}}} {
		if file.path == "" {
			continue
		}
		in, ok := view.InputFor(state, file.keys...)
		if !ok {
			return state, fmt.Errorf("the view %q has no use for %s", state.View, file.flag)
		}
		text, err := readFile(file.path, o.encoding)
		if err != nil {
			return state, fmt.Errorf("%s: %w", file.flag, err)
		}
		state = in.Load(state, text)
	}
	return state, nil
}

func readFile(path, encoding string) (text string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	info, err := file.Stat()
	if err != nil {
		return "", err
	}
	if tooLarge := textfile.CheckSize(info.Size(), link.ExportLimits.Input); tooLarge != nil {
		return "", fmt.Errorf("%s: %w", path, tooLarge)
	}
	// A pipe has no size to check beforehand.
	data, err := io.ReadAll(io.LimitReader(file, maxLinkBytes))
	if err != nil {
		return "", err
	}
	if textfile.CheckSize(int64(len(data)), link.ExportLimits.Input) != nil {
		return "", fmt.Errorf("%s has at least %d bytes, which is more than the limit of %d characters", path, len(data), link.ExportLimits.Input)
	}
	text, unreadable := textfile.Read(data, encoding, textfile.Tables)
	if unreadable != nil {
		return "", fmt.Errorf("%s: %w (-encoding names it)", path, unreadable)
	}
	return text, nil
}
