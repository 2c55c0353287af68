package dev.hybrid.external;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class CommandWordsTest {
    @Test
    void quotesJoinWordsAndNothingIsExpanded() {
        assertThat(CommandWords.split(" run  'a \"b' \"c\\\" \\d\" e\\ f '' $HOME;*|x "))
                .containsExactly("run", "a \"b", "c\" \\d", "e f", "", "$HOME;*|x");
    }
}
