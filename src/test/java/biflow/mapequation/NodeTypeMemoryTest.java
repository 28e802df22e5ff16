package biflow.mapequation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class NodeTypeMemoryTest {
  @Test
  void knownPairs() {
    assertThat(NodeTypeMemory.ofInformation(0)).isEqualTo(NodeTypeMemory.ofAlpha(0.5));
    assertThat(NodeTypeMemory.ofInformation(1)).isEqualTo(NodeTypeMemory.ofAlpha(0));
    assertThat(NodeTypeMemory.ofInformation(0.5).alpha()).isCloseTo(0.110028, within(1e-6));
    assertThat(NodeTypeMemory.ofAlpha(0.9).information()).isCloseTo(0.531004, within(1e-6));
  }

  @Property(seed = "3", tries = 100)
  void informationComesBackFromItsAlpha(@ForAll @DoubleRange(max = 1) double information) {
    double alpha = NodeTypeMemory.ofInformation(information).alpha();

    assertThat(NodeTypeMemory.ofAlpha(alpha).information()).isCloseTo(information, within(1e-14));
  }

  @Test
  void refusesValuesOutsideTheUnitInterval() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NodeTypeMemory.ofAlpha(1.5))
        .withMessageContaining("alpha is 1.5");
    assertThatIllegalArgumentException().isThrownBy(() -> NodeTypeMemory.ofInformation(Double.NaN));
  }
}
