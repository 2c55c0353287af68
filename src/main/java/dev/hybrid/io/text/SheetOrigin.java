package dev.hybrid.io.text;

import java.util.List;

/** A sheet's title, and how to name each of the rows that begin on line 2 of its text. */
public record SheetOrigin(String title, List<String> places, boolean hidden) {}
