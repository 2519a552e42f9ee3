/** The pages and routes by which an administrator changes a setting while the server runs. */
@NullMarked
package org.unitutor.account.settings;

import org.jspecify.annotations.NullMarked;
