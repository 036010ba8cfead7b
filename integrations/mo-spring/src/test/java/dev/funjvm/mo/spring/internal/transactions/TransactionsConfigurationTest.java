package dev.funjvm.mo.spring.internal.transactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.funjvm.mo.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.MatchAlwaysTransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.transaction.support.SimpleTransactionStatus;

class TransactionsConfigurationTest {
    @Test
    @SuppressWarnings("unchecked") // A proxy has no type arguments.
    void anErrRollsBackInAProxyThatIsBuiltAsARepositoryIs() {
        List<String> endings = new ArrayList<>();
        TransactionManager manager = new Recorder(endings);
        ProxyFactory factory = new ProxyFactory(UnaryOperator.identity());
        factory.addAdvice(new TransactionInterceptor(manager, new MatchAlwaysTransactionAttributeSource()));
        UnaryOperator<Object> repository = (UnaryOperator<Object>) TransactionsConfiguration.funjvmTransactions()
                .postProcessAfterInitialization(factory.getProxy(), "orders");
        Result<Integer> err = Result.err(new IllegalStateException());

        assertThat(repository.apply(Result.ok(1))).isEqualTo(Result.ok(1));
        assertThat(repository.apply(err)).isSameAs(err);
        assertThat(endings).containsExactly("commit", "rollback");
    }

    private record Recorder(List<String> endings) implements PlatformTransactionManager {
        @Override
        public TransactionStatus getTransaction(TransactionDefinition definition) {
            return new SimpleTransactionStatus();
        }

        @Override
        public void commit(TransactionStatus status) {
            endings.add("commit");
        }

        @Override
        public void rollback(TransactionStatus status) {
            endings.add("rollback");
        }
    }
}
