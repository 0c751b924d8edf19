// Package export is the export command: it writes a link's scene without a browser.
package export

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"stringlab/app/i18n"
	"stringlab/app/link"
	"stringlab/app/textfile"
	"stringlab/app/view"
)

var formats = []string{"json", "dot", "svg", "png", "csv", "md", "tex", "row"}

type options struct {
	format, part, frames             string
	textFile, patternsFile, encoding string
	read                             []string // the formats that those files may be in
}

// Run carries out the command with the arguments after "export".
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) error {
	o, source, err := parseFlags(args, stderr)
	if err != nil {
		return err
	}
	scene, err := o.scene(source, stdin, stderr)
	if err != nil {
		return err
	}
	if o.frames != "" {
		return o.writeFrames(ctx, scene, stdout)
	}
	out, err := o.figure(ctx, scene, scene.State.Step)
	if err != nil {
		return err
	}
	_, err = stdout.Write(out)
	return err
}

func parseFlags(args []string, stderr io.Writer) (o options, source string, err error) {
	flags := flag.NewFlagSet("export [flags] LINK", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.StringVar(&o.format, "format", "json", "one of "+strings.Join(formats, ", "))
	flags.StringVar(&o.part, "part", "", "the `name` of one graph, table or array of the scene")
	flags.StringVar(&o.frames, "frames", "", "write every step to a numbered file in this `directory`")
	flags.StringVar(&o.textFile, "text-file", "", "take the text from this `file`")
	flags.StringVar(&o.patternsFile, "patterns-file", "", "take the patterns from this `file`, one a line")
	flags.StringVar(&o.encoding, "encoding", "auto", "of those files: "+strings.Join(textfile.Encodings, ", "))
	flags.Func("read", "take the strings out of those files, which are in this `format`: "+strings.Join(wrappings, ", ")+", or several with commas", o.setRead)
	if err := flags.Parse(args); err != nil {
		return o, "", err
	}
	if flags.NArg() != 1 {
		return o, "", errors.New("export takes one LINK, after its flags: a URL, a fragment, or - for standard input")
	}
	if !slices.Contains(formats, o.format) {
		return o, "", fmt.Errorf("unknown format %q: the formats are %s", o.format, strings.Join(formats, ", "))
	}
	if o.encoding = strings.ToLower(o.encoding); !slices.Contains(textfile.Encodings, o.encoding) {
		return o, "", fmt.Errorf("unknown encoding %q: the encodings are %s", o.encoding, strings.Join(textfile.Encodings, ", "))
	}
	if o.read != nil && o.textFile+o.patternsFile == "" {
		return o, "", errors.New("-read needs -text-file or -patterns-file")
	}
	return o, flags.Arg(0), nil
}

// maxLinkBytes holds the longest link within the limit: four escapes and a key for each character.
var maxLinkBytes = 18*int64(link.ExportLimits.Input) + 1<<16

func readLink(source string, stdin io.Reader) (string, error) {
	if source != "-" {
		return source, nil
	}
	bytes, err := io.ReadAll(io.LimitReader(stdin, maxLinkBytes+1))
	if int64(len(bytes)) > maxLinkBytes {
		return "", fmt.Errorf("the link has more than %d bytes, so it is past the limit of %d characters of input", maxLinkBytes, link.ExportLimits.Input)
	}
	return strings.TrimRight(strings.TrimPrefix(string(bytes), "\uFEFF"), "\r\n"), err
}

// scene fails on anything that the page would mark as an error, and passes on the other notices.
func (o options) scene(source string, stdin io.Reader, stderr io.Writer) (*view.Scene, error) {
	text, err := readLink(source, stdin)
	if err != nil {
		return nil, err
	}
	state, faults := link.Parse(text, link.ExportLimits)
	if state, err = o.withFiles(state, stderr); err != nil {
		return nil, err
	}
	scene := view.Build(state, link.ExportLimits)
	for _, n := range slices.Concat(view.LinkNotices(faults), scene.Notices, scene.StepNotices(state.Step)) {
		message := i18n.English.Text(n.Msg)
		if n.Key != "" {
			message = n.Key + ": " + message
		}
		if format, ok := strings.CutPrefix(n.Msg.Key, "notice.format."); ok && o.textFile+o.patternsFile != "" {
			message += " To take just its strings, use -read " + strings.Join(append(slices.Clip(o.read), format), ",") + "."
		}
		if n.Severity > view.Info {
			err = errors.Join(err, errors.New(message))
		} else if _, failure := fmt.Fprintln(stderr, "note:", message); failure != nil {
			return nil, failure
		}
	}
	return scene, err
}

func (o options) writeFrames(ctx context.Context, scene *view.Scene, stdout io.Writer) error {
	if scene.Steps() == 0 {
		return errors.New("this scene has no steps to write as frames")
	}
	if o.format == "json" && o.part == "" {
		return errors.New("the JSON of a whole scene is its finished result at every step: choose a table with -part, or another format")
	}
	var captions strings.Builder
	width := len(strconv.Itoa(scene.Steps() - 1))
	for step := range scene.Steps() {
		out, err := o.figure(ctx, scene, step)
		if err != nil {
			return err
		}
		name := fmt.Sprintf("step-%0*d.%s", max(width, 3), step, o.format)
		if err := errors.Join(os.MkdirAll(o.frames, 0o755), os.WriteFile(filepath.Join(o.frames, name), out, 0o644)); err != nil {
			return err
		}
		captions.WriteString(name + "\t" + i18n.English.Text(scene.Frame(step, view.Focus{}).Sentence) + "\n")
	}
	_, err := io.WriteString(stdout, captions.String())
	return err
}
