/** Where blanks and line breaks go. It is public for the formatter's and the writer's sake only, and may change with any release. */
package studio.apml.core.syntax.layout;
