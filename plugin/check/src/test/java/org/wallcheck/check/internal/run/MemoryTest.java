package org.wallcheck.check.internal.run;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcReader;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.ReadOptions;
import org.wallcheck.testkit.ApartmentBlock;

class MemoryTest {
    @Test
    void heapTooSmallForTheModelIsRefusedWithTheRemedy() throws IfcException {
        byte[] block = ApartmentBlock.draft(300, ApartmentBlock.Slabs.BY_BAY).bytes();
        List<IfcModel> models = List.of(IfcReader.read(new IfcSource("block.ifc", block), ReadOptions.DEFAULT));
        assertThatThrownBy(() -> Memory.require(models, 4 << 20))
                .isInstanceOf(WallcheckException.class)
                .hasMessageContainingAll("was given 4 MB", "-Xmx");
        assertThatCode(() -> Memory.require(models, 64 << 20)).doesNotThrowAnyException();
    }
}
