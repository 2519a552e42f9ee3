package org.unitutor.practice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Markdown;
import org.unitutor.render.Typesetter;
import tools.jackson.core.JacksonException;

/** Makes a handout from a lesson's Markdown, or from a problem set. */
final class HandoutReader {
    private static final Pattern ID = Pattern.compile("[\\w-]+");

    private final Tutor tutor;
    private final String path;
    private final List<Handout.HandoutBlock> blocks = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();

    private final Typesetter typeset;

    HandoutReader(Tutor tutor, Typesetter typeset, String path) {
        this.typeset = typeset;
        this.tutor = tutor;
        this.path = path;
    }

    Handout set(String yaml) {
        ProblemSet set =
                new ProblemSetFile(yaml, Integer.MAX_VALUE).check(tutor).orThrow();
        prose(Markdown.html(set.intro()));
        set.questions().forEach(spec -> question(spec, String.valueOf(spec.id())));
        return new Handout(path, requireNonNull(set.title()), "", blocks);
    }

    /** The first heading is the title and the next paragraph the summary. Named fenced blocks hold figures, examples and questions. */
    Handout lesson(String markdown) {
        Node title = Markdown.parse(markdown.replaceFirst("^\uFEFF", "")).getFirstChild();
        if (!(title instanceof Heading) || title.getNext() == null) {
            throw new IllegalArgumentException("A lesson starts with a heading and a paragraph");
        }
        for (Node node = title.getNext(); node != null; node = node.getNext()) {
            if (node instanceof FencedCodeBlock fence) {
                fenced(fence);
            } else {
                prose(Markdown.html(node));
            }
        }
        return new Handout(path, Markdown.text(title), Markdown.text(title.getNext()), blocks);
    }

    private void fenced(FencedCodeBlock fence) {
        String yaml = fence.getLiteral();
        switch (fence.getInfo()) {
            case "question" -> question(QuestionSpec.read(yaml), Integer.toString(ids.size() + 1));
            case "example" ->
                blocks.add(
                        new Handout.HandoutBlock(null, exercise("example", "", QuestionSpec.read(yaml)), null, null));
            case "term" -> figure(fence, FigureReader::terms);
            case "substitution" -> figure(fence, FigureReader::substitution);
            default -> prose(Markdown.html(fence));
        }
    }

    private void figure(FencedCodeBlock fence, Function<String, LessonFigure> reader) {
        long number =
                1 + blocks.stream().filter(block -> block.figure() != null).count();
        String place = path + ", figure " + number + ": ";
        try {
            blocks.add(new Handout.HandoutBlock(null, null, null, reader.apply(fence.getLiteral())));
        } catch (Unreadable unreadable) {
            Fault fault = unreadable.fault();
            throw new IllegalArgumentException(
                    place + fault.field() + ": " + typeset.text(fault.message()), unreadable);
        } catch (JacksonException | IllegalArgumentException fault) {
            throw new IllegalArgumentException(place + fault.getMessage(), fault);
        }
    }

    private void prose(String html) {
        blocks.add(new Handout.HandoutBlock(html, null, null, null));
    }

    private void question(QuestionSpec spec, String number) {
        String id = requireNonNullElse(spec.id(), "");
        if (!ID.matcher(id).matches() || !ids.add(id)) {
            throw new IllegalArgumentException(
                    "Question " + number + " needs an id of its own, of letters, digits and hyphens");
        }
        int last = blocks.size() - 1;
        boolean afterFigure = last >= 0
                && blocks.get(last).figure() != null
                && blocks.get(last).exercise() == null;
        LessonFigure figure = afterFigure ? blocks.remove(last).figure() : null;
        blocks.add(new Handout.HandoutBlock(null, null, exercise(id, number, spec), figure));
    }

    private UngradedQuestion exercise(String id, String number, QuestionSpec spec) {
        String address = path + "/" + id;
        try {
            return UngradedQuestion.of(
                    address,
                    Message.of("question.title", number),
                    spec,
                    spec.verified(tutor).question(tutor, address.hashCode()));
        } catch (InvalidQuestionException fault) {
            throw new IllegalArgumentException(address + ": " + typeset.text(fault.reason()), fault);
        }
    }
}
