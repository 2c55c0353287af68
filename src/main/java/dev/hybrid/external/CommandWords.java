package dev.hybrid.external;

import dev.hybrid.problem.InputException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Splits a command into words by its quotes and spaces. Nothing in it is expanded. */
final class CommandWords {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private CommandWords() {}

    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        char quote = 0;
        for (int at = 0; at < command.length(); at++) {
            char letter = command.charAt(at);
            if (quote == 0 && Character.isWhitespace(letter)) {
                if (begun) {
                    words.add(word.toString());
                }
                word.setLength(0);
                begun = false;
                continue;
            }
            begun = true;
            if (letter == '\\' && at + 1 < command.length() && escapes(quote, command.charAt(at + 1))) {
                word.append(command.charAt(++at));
            } else if (quote == 0 ? letter == '"' || letter == '\'' : letter == quote) {
                quote = quote == 0 ? letter : 0;
            } else {
                word.append(letter);
            }
        }
        if (begun) {
            words.add(word.toString());
        }
        if (quote != 0 || words.isEmpty()) {
            throw new InputException("--external " + (quote == 0 ? "is empty" : "has a quote that is never closed")
                    + ". Give a command such as 'python3 search.py {problem}'.");
        }
        return words;
    }

    private static boolean escapes(char quote, char next) {
        return !WINDOWS && (quote == 0 || (quote == '"' && (next == '"' || next == '\\')));
    }

    /** Whether this names a program that can be started, by its path or on the PATH. Windows decides for itself. */
    static boolean isProgram(String word) {
        Stream<File> places = word.contains("/")
                ? Stream.of(new File(word))
                : Stream.of(System.getenv()
                                .getOrDefault("PATH", "/usr/bin:/bin")
                                .split(File.pathSeparator, -1))
                        .map(folder -> new File(folder.isEmpty() ? "." : folder, word));
        return WINDOWS || places.anyMatch(file -> file.isFile() && file.canExecute());
    }

    static boolean isTool(String name) {
        return !WINDOWS && isProgram(name);
    }
}
