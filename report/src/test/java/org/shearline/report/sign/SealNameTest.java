package org.shearline.report.sign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.report.Finding;

class SealNameTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Given Family | GIVEN FAMILY | ESTABLISHED",
                "Given M. Family, P.E. | Family, Given Middle | ESTABLISHED",
                "Given M. Family, P.Eng. | Given Family:A01410C0 | ESTABLISHED",
                "G. Family, SE | Dr. Given Family | ESTABLISHED",
                "Pr\u00e9nom Nom-Compos\u00e9 | Prenom Nom Compose | ESTABLISHED",
                "Engineer | engineer | ESTABLISHED",
                "Given Family | Other Family | NOTED",
                "Given A. Family | Given B. Family | NOTED",
                "Given Family | Family | NOTED",
                "Given Family | G. F. | NOTED",
                "Given Family, P.E. | Partner Family | NOTED",
                "Engineer of record | Checking engineer | NOTED"
            })
    void namesAreComparedLeniently(String engineer, String signer, Finding.Outcome outcome) {
        Finding finding = SealName.compare(engineer, List.of(signer));

        assertThat(finding.outcome()).isEqualTo(outcome);
        assertThat(finding.text()).contains(signer, "Only the names were compared");
    }
}
