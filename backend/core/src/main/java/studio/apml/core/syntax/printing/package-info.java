/**
 * The one writer of model text: {@link Construct}s are the values, {@link Printer} turns them into lines, and
 * {@link Splice} puts those into a text. It is public for its callers' sake only, and may change with any release.
 */
package studio.apml.core.syntax.printing;
