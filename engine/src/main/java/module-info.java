/** Reads models and calculates. It exports nothing: hosts reach it through the services of the API. */
@org.jspecify.annotations.NullMarked
module org.shearline.engine {
    requires static org.jspecify;
    requires org.shearline.api;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.csv;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires com.google.common;
    requires org.yaml.snakeyaml;

    provides org.shearline.api.spi.Calculator with
            org.shearline.engine.conventional.ConventionalCalculator,
            org.shearline.engine.cwc.WallDetailCalculator,
            org.shearline.engine.ti809.EvaluationCalculator,
            org.shearline.engine.WoodCalculator;
    provides org.shearline.api.spi.Comparer with
            org.shearline.engine.format.JsonComparer;
    provides org.shearline.api.spi.CourseReader with
            org.shearline.engine.course.CourseFiles;
    provides org.shearline.api.spi.Designer with
            org.shearline.engine.design.WallDesigner;
    provides org.shearline.api.spi.ModelFormat with
            org.shearline.engine.format.JsonFormat,
            org.shearline.engine.format.YamlFormat;
    provides org.shearline.api.spi.Renderer with
            org.shearline.engine.results.JsonResults,
            org.shearline.engine.spreadsheet.CsvSchedules;
}
