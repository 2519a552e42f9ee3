/** What all controllers share: the settings, the wiring, and common responses. */
@NullMarked
package org.unitutor.web;

import org.jspecify.annotations.NullMarked;
