package dev.ballast.data.internal.xlsx;

/**
 * One sheet of a workbook.
 *
 * @param name the name on its tab
 * @param isVisible whether it has a tab
 * @param hiddenRows how many rows with something in them are hidden
 * @param csv its cells, with dates and durations spelled out
 */
public record Worksheet(String name, boolean isVisible, int hiddenRows, String csv) {
    /** Stands for a formula that no program has worked out. */
    public static final String NO_VALUE = "#FORMULA!";
}
