package bfplab.support;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a member of a supported class that is public only so that the layers can reach each other. It may change. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
