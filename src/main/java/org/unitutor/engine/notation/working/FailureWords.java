package org.unitutor.engine.notation.working;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds a claim of failure among the words of a derivation. A final answer is known to be an answer, but these words may be
 * a heading or an aside, such as "No rule applies". So only a plain claim counts.
 */
public final class FailureWords {

    private static final Pattern NO_UNIFIER = Pattern.compile(
            "(?i)\\b(?:no (?:unifier|solution|mgu|most general)|(?:not|non)[ -]?(?:unifiable|solvable)|un(?:solvable|unifiable))|(?:not|n't) (?:be )?(?:unif|match)|^no\\W*+$");

    private static final Pattern FAILS = Pattern.compile("(?i)\\bfail(?:s|ed|ure)?\\b|[⊥↯✗⚡]");
    private static final Pattern FAILING_RULE =
            Pattern.compile("(?i)^\\W*+(?:(?:symbol|so|by) )?(?:clash|conflict|mismatch|occurs?[ _-]?check|cycle)\\b");
    private static final Pattern DENIAL =
            Pattern.compile("(?i)\\b(?:no|not|nothing|neither|never|ok|okay|pass(?:es|ed)?|fine)\\b|n't|[✓✔]");

    private static final Pattern PASSES =
            Pattern.compile("(?i)\\b(?:ok|okay|pass(?:es|ed)?|fine)\\b|(?:not|n't) (?:occur|in)\\b|[✓✔∉]");

    private FailureWords() {}

    /** Whether the words say that the whole problem has no unifier, and not just that one branch fails. */
    public static boolean deniesUnifier(String words) {
        return NO_UNIFIER.matcher(words).find();
    }

    /** Whether they say "no unifier", or "fail" with no denial before it. */
    static boolean fails(String words) {
        Matcher fail = FAILS.matcher(words);
        return deniesUnifier(words) || (fail.find() && !denies(words.substring(0, fail.start())));
    }

    /** Whether they start with the name of a rule that fails, and do not go on to deny it. */
    static boolean startsWithFailingRule(String words) {
        return FAILING_RULE.matcher(words).find()
                && !denies(words.replaceFirst("[,:;].*", ""))
                && !PASSES.matcher(words).find();
    }

    static boolean denies(String words) {
        return DENIAL.matcher(words).find();
    }
}
