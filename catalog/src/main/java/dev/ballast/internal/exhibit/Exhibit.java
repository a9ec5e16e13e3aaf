package dev.ballast.internal.exhibit;

/**
 * A table or a picture, with the words around it.
 *
 * @param id names its files and its place in a page
 * @param title its heading
 * @param caption how to read it
 * @param content the thing itself
 */
public record Exhibit(String id, String title, String caption, Content content) {
    /** What can be shown. */
    public sealed interface Content permits Sheet, Picture {}

    /** What is drawn. */
    public sealed interface Picture extends Content permits Chart, Timeline {}
}
