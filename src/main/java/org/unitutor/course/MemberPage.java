package org.unitutor.course;

import java.util.List;
import java.util.Locale;

/**
 * One page of a class list.
 *
 * @param page counted from 1
 * @param found how many there are on all pages
 */
public record MemberPage(List<Members.CourseMember> shown, String search, int page, int pages, int found) {
    private static final int ON_A_PAGE = 100;

    /** Of those whose name or username has this text. A page that does not exist gives the nearest that does. */
    public static MemberPage of(List<Members.CourseMember> members, String search, int page) {
        String sought = search.strip().toLowerCase(Locale.ROOT);
        List<Members.CourseMember> found = members.stream()
                .filter(member -> member.username().contains(sought)
                        || member.name().toLowerCase(Locale.ROOT).contains(sought))
                .toList();
        int pages = Math.max(1, (found.size() + ON_A_PAGE - 1) / ON_A_PAGE);
        int nearest = Math.max(1, Math.min(page, pages));
        List<Members.CourseMember> shown =
                found.subList((nearest - 1) * ON_A_PAGE, Math.min(found.size(), nearest * ON_A_PAGE));
        return new MemberPage(shown, search.strip(), nearest, pages, found.size());
    }
}
