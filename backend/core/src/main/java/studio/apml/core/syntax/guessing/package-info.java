/**
 * Guesses what a text with a syntax error was meant to say, for messages and pictures. None of it is trusted. It is
 * public for the reader's sake only, and may change with any release.
 */
package studio.apml.core.syntax.guessing;
