package org.vanatta.ui.session;

/** A result that stays in every view while the user goes on editing. */
public record Baseline(String name, Solved solved) {}
