package org.unitutor.engine.notation.working;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Some write a set with one equation under the other, and leave a blank line or a rule's name before the next set. */
public final class StackedEquations {

    private static final Pattern ONE_EQUATION = Pattern.compile("[^={}≡≐⇒]++[=≡≐]\\??+(?!>)[^={}≡≐⇒;|:]++");
    private static final Pattern REMARK = Pattern.compile("[\\p{L}\\p{N})\\]]\\s++[\\p{L}(\\[%#]|->|[↦/]");
    private static final Pattern BULLET = Pattern.compile("^( *+)[-*•] ");
    private static final Pattern NUMBERED =
            Pattern.compile("\\s*+(?:\\(?[0-9]++[.):]|->|→|(?i:step|mgu|answer)\\b|[σθ]).*");

    private StackedEquations() {}

    /** The text with a comma after each equation that has another under it, if any has. */
    public static Optional<String> joined(String working) {
        List<String> lines = working.lines().toList();
        String joined = IntStream.range(0, lines.size())
                .mapToObj(i -> {
                    String line = lines.get(i);
                    String bare = single(line) ? BULLET.matcher(line).replaceFirst("$1  ") : line;
                    boolean more = i + 1 < lines.size()
                            && single(lines.get(i + 1))
                            && !NUMBERED.matcher(lines.get(i + 1)).matches();
                    return more && single(line.replaceFirst("^\\s*+(?:==?>|⇒)", "")) ? bare + "," : bare;
                })
                .collect(Collectors.joining("\n"));
        return Optional.of(joined)
                .filter(text -> text.length() > String.join("\n", lines).length());
    }

    private static boolean single(String line) {
        return ONE_EQUATION.matcher(line).matches()
                && !REMARK.matcher(line.substring(line.indexOf('=') + 1)).find();
    }
}
