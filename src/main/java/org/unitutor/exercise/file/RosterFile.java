package org.unitutor.exercise.file;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Decimals;

/** A class list. Columns that it has no use for are left alone, since registrars' files have many. */
public final class RosterFile {
    private static final List<String> USERNAME =
            List.of("username", "login", "loginid", "sisloginid", "user", "userid", "netid");
    private static final List<String> EMAIL = List.of("email", "emailaddress", "mail");
    private static final List<String> NAME = List.of("name", "fullname", "studentname", "student", "displayname");

    /** {@code username} is the e-mail address if the roster has no usernames. */
    public record RosterEntry(int line, String username, String name, String email) {}

    private RosterFile() {}

    public static List<RosterEntry> read(String text, int mostRows) {
        CsvTable table = CsvTable.find(
                        text, Stream.concat(USERNAME.stream(), EMAIL.stream()).collect(Collectors.toSet()))
                .orElseThrow(() -> InvalidFileException.at(1, Message.of("file.roster-header")));
        if (table.rows().isEmpty() || table.rows().size() > mostRows) {
            throw InvalidFileException.at(
                    table.headerLine(), Message.of("file.roster-size", Decimals.grouped(mostRows)));
        }
        boolean usernames = table.header().stream().anyMatch(USERNAME::contains);
        return table.rows().stream()
                .map(row -> {
                    Map<String, String> cells = table.cells(row);
                    String parts = first(cells, List.of("firstname", "givenname", "first")) + " "
                            + first(cells, List.of("lastname", "surname", "familyname", "last"));
                    String whole = first(cells, NAME);
                    // "Name" beside "Last name" is the first name.
                    String name = parts.startsWith(" ") && !whole.contains(parts.strip())
                            ? whole + parts
                            : parts.startsWith(" ") ? whole : parts;
                    return new RosterEntry(
                            row.number(),
                            first(cells, usernames ? USERNAME : EMAIL),
                            name.replaceAll("\\s+", " ").strip(),
                            first(cells, EMAIL));
                })
                .filter(person -> !(person.username.isEmpty() && person.name.equals("Points Possible")))
                .toList();
    }

    private static String first(Map<String, String> cells, List<String> keys) {
        return keys.stream()
                .map(cells::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }
}
