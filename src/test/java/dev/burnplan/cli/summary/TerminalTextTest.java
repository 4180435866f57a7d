package dev.burnplan.cli.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.burnplan.present.Fact;
import dev.burnplan.present.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTextTest {

    @Test
    void wordsAreAlignedLeftAndNumbersRight() {
        Table table = new Table("Stages", null);
        table.row().text("Stage", "", "booster").number("Mass", "kg", "12000.0");
        table.row().text("Stage", "", "kick").number("Mass", "kg", "9.5");

        assertEquals("""
                Stage       Mass
                              kg
                booster  12000.0
                kick         9.5
                """, TerminalText.of(table));
    }

    @ParameterizedTest
    @CsvSource({"ABRIDGEABLE, 20, 20, 11 x", "ABRIDGEABLE, 50, 21, ... 30 more", "ORDERED, 50, 50, 11 x"})
    void onlyAnAbridgeableTableLosesItsMiddle(Table.Rows kind, int rows, int printed, String eleventh) {
        Table table = new Table("Runs", null, kind);
        for (int k = 1; k <= rows; k++) {
            table.row().text("Run", "", String.valueOf(k)).text("Name", "", "x");
        }

        List<String> lines = TerminalText.of(table)
                .lines()
                .skip(1)
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();

        assertEquals(printed, lines.size());
        assertEquals(
                List.of("1 x", eleventh, rows + " x"), List.of(lines.get(0), lines.get(10), lines.get(printed - 1)));
    }

    @Test
    void aFactStaysOnItsLineWhateverItHolds() {
        assertEquals(
                "Target  a  [2Jb\nPrices  one\n        two\n",
                TerminalText.of(List.of(
                        new Fact("Target", "a\n\033[2Jb"),
                        Fact.remark("Prices", "one"),
                        Fact.remark("Prices", "two"))));
    }
}
