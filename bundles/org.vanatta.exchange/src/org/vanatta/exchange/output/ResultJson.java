package org.vanatta.exchange.output;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vanatta.analysis.Result;
import org.vanatta.analysis.Stability;
import org.vanatta.analysis.assembly.Assembly;
import org.vanatta.analysis.measurement.Agreement;
import org.vanatta.model.evaluation.Problem;
import org.vanatta.solver.Wave;
import org.vanatta.solver.results.DrivenResponse;
import org.vanatta.solver.results.PowerBudget;
import org.vanatta.solver.results.PreparedGeometry;
import org.vanatta.solver.results.Response;

/** The JSON of a solved design, which other documents can embed. */
public final class ResultJson {
  /** What is written only on request. */
  private enum Extra {
    CURRENTS,
    MATRIX,
    BUDGET
  }

  private final Result result;
  private final Set<Extra> extras;
  private final List<String> notices;

  private ResultJson(Result result, Set<Extra> extras, List<String> notices) {
    this.result = result;
    this.extras = extras;
    this.notices = notices;
  }

  public static ResultJson of(Result result) {
    return new ResultJson(result, Set.of(), List.of());
  }

  /** With the terminal currents and their four parts at each angle. */
  public ResultJson withCurrents() {
    return with(Extra.CURRENTS);
  }

  /** With the impedance matrix of the terminals. */
  public ResultJson withMatrix() {
    return with(Extra.MATRIX);
  }

  /** With the power budget at each angle. */
  public ResultJson withBudget() {
    return with(Extra.BUDGET);
  }

  /** With what the reader of the design's file had to say, among the warnings. */
  public ResultJson withNotices(List<String> read) {
    return new ResultJson(result, extras, read);
  }

  private ResultJson with(Extra extra) {
    Set<Extra> more = new HashSet<>(extras);
    more.add(extra);
    return new ResultJson(result, more, notices);
  }

  /** Writes its fields into an object that the caller has begun and will end. */
  public void writeFields(JsonWriter json) throws IOException {
    Assembly assembly = result.assembly();
    json.field("model", result.snapshot().model().getLiteral());
    json.field("frequencyHz", assembly.frequencyHz());
    json.field("elements", assembly.elements().size());
    PreparedGeometry prepared = result.solution().prepared();
    json.field("unknowns", prepared.unknowns()).field("modes", prepared.modes());
    json.field("approximationError", prepared.approximationError());
    json.numbers("parameters", assembly.parameters());
    json.numbers("metrics", result.metrics());
    writeScan(json);
    writeFeeds(json);
    if (extras.contains(Extra.MATRIX)) {
      new TerminalsJson(result, json).writeMatrix();
    }
    writeParts(json);
    if (result.metrics().containsKey(Agreement.METRIC)) {
      AgreementJson.write(Agreement.all(result), json);
    }
    writeWarnings(json);
  }

  /** Writes the field that holds the result's warnings and the notices. */
  public void writeWarnings(JsonWriter json) throws IOException {
    json.texts(
        "warnings",
        Stream.concat(result.warnings().stream().map(Problem::message), notices.stream()).toList());
  }

  private void writeScan(JsonWriter json) throws IOException {
    ScanTable table = ScanTable.of(result);
    List<Wave> waves = result.scan().waves();
    json.beginArray("scan");
    for (int row = 0; row < waves.size(); row++) {
      json.beginObject();
      for (ScanTable.Column column : table.columns()) {
        json.field(column.name(), column.values()[row]);
      }
      if (extras.contains(Extra.CURRENTS) || extras.contains(Extra.BUDGET)) {
        writeResponse(waves.get(row), json);
      }
      json.endObject();
    }
    json.endArray();
  }

  private void writeResponse(Wave wave, JsonWriter json) throws IOException {
    Response response = result.guarded(() -> result.solution().response(wave));
    if (extras.contains(Extra.CURRENTS)) {
      new TerminalsJson(result, json).writeCurrents(response);
    }
    if (extras.contains(Extra.BUDGET)) {
      PowerBudget budget = result.guarded(response::budget);
      double area = Math.pow(result.assembly().wavelength(), 2);
      json.beginObject("budgetWatts");
      json.field("taken", budget.taken() * area).field("scattered", budget.scattered() * area);
      json.field("wireLoss", budget.wireLoss() * area).field("lineLoss", budget.lineLoss() * area);
      json.field("loadLoss", budget.loadLoss() * area).field("added", budget.added() * area);
      json.endObject().field("budgetImbalance", budget.imbalance());
    }
  }

  private void writeFeeds(JsonWriter json) throws IOException {
    json.beginArray("feeds");
    if (!result.snapshot().design().getSources().isEmpty()) {
      for (DrivenResponse.Feed feed : result.guarded(() -> result.solution().driven().feeds())) {
        new TerminalsJson(result, json.beginObject()).writePlace(feed.port());
        json.field("resistance", feed.impedance().re()).field("reactance", feed.impedance().im());
        json.endObject();
      }
    }
    json.endArray();
  }

  private void writeParts(JsonWriter json) throws IOException {
    if (Stability.isActive(result.snapshot())) {
      Stability stability = result.stability();
      json.beginObject("stability").field("mayOscillate", result.mayOscillate());
      json.field("peakHz", stability.peakHz()).beginArray("band");
      for (Map.Entry<Double, Double> gain : stability.gains().entrySet()) {
        json.beginObject().field("frequencyHz", gain.getKey()).field("loopGain", gain.getValue());
        json.endObject();
      }
      json.endArray().endObject();
    }
    if (result.assembly().reflector().network().hasMixers()) {
      json.field("shiftedFrequencyHz", result.shiftedFrequencyHz());
    }
  }
}
