package org.wallcheck.bimserver;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.Callable;

/** Makes something happen in the middle of a conversation with the real server. */
final class Intercept {
    /** Makes null the answer. */
    static final Object NULL = new Object();

    private Intercept() {}

    /** Returns the real thing, but runs a step before one of its methods; what the step returns, if anything, is the answer. */
    static <T> T before(String name, Class<T> type, T real, Callable<Object> step) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            Object answer = method.getName().equals(name) ? step.call() : null;
            try {
                return answer == null ? method.invoke(real, args) : answer == NULL ? null : answer;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }));
    }
}
