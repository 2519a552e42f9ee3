/** What all pages and routes share: typesetting, errors, limits and headers. */
@NullMarked
package org.unitutor.web;

import org.jspecify.annotations.NullMarked;
