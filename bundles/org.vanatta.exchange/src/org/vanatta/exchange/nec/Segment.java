package org.vanatta.exchange.nec;

/** A segment, from 1, of a wire, from 0. */
record Segment(int wire, int number) {}
