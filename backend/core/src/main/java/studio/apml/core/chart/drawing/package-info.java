/** Shapes and text for the two renderers. It is public for their sake only, and may change with any release. */
package studio.apml.core.chart.drawing;
