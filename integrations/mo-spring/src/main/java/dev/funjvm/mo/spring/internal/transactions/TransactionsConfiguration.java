package dev.funjvm.mo.spring.internal.transactions;

import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.PriorityOrdered;
import org.springframework.transaction.interceptor.BeanFactoryTransactionAttributeSourceAdvisor;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/** Puts {@link ErrAsException} around the interceptor that {@code @Transactional} uses. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springframework.transaction.interceptor.TransactionInterceptor")
@ConditionalOnProperty(name = "funjvm.spring.transactions.enabled", matchIfMissing = true)
public final class TransactionsConfiguration {
    private TransactionsConfiguration() {}

    @Bean
    static Installer funjvmTransactions() {
        return new Installer();
    }

    /** It has priority because the creation of any other post-processor may already create the advisor. */
    static final class Installer implements BeanPostProcessor, PriorityOrdered {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (bean instanceof BeanFactoryTransactionAttributeSourceAdvisor advisor
                    && advisor.getAdvice() instanceof TransactionInterceptor transactions) {
                advisor.setAdvice(new ErrAsException(transactions));
            } else if (bean instanceof Advised proxy && !proxy.isFrozen()) {
                wrapInterceptorOf(proxy);
            }
            return bean;
        }

        /** A repository of Spring Data comes as a proxy with an interceptor of its own. */
        private static void wrapInterceptorOf(Advised proxy) {
            for (Advisor advisor : proxy.getAdvisors()) {
                if (advisor instanceof DefaultPointcutAdvisor own
                        && own.getAdvice() instanceof TransactionInterceptor transactions) {
                    proxy.replaceAdvisor(
                            own, new DefaultPointcutAdvisor(own.getPointcut(), new ErrAsException(transactions)));
                }
            }
        }

        @Override
        public int getOrder() {
            return LOWEST_PRECEDENCE;
        }
    }
}
