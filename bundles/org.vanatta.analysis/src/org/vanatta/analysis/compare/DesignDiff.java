package org.vanatta.analysis.compare;

import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__ARRAYS;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__MEASUREMENTS;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__SOURCES;
import static org.vanatta.model.design.DesignPackage.Literals.DESIGN__STUDIES;
import static org.vanatta.model.design.DesignPackage.Literals.FREE_ARRAY__ELEMENTS;
import static org.vanatta.model.design.DesignPackage.Literals.LINE__PARTS;
import static org.vanatta.model.design.DesignPackage.Literals.SWITCHED_LOAD__CHOICES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.vanatta.analysis.compare.Difference.Relation;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.FreeArray;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.evaluation.Places;

/**
 * Every place at which any of several designs says something, and how they relate there. It walks
 * the Ecore model by reflection, so whatever is added to the model is compared too.
 *
 * <p>A formula that is the same in all designs counts as equal: the parameter that it follows is
 * the difference.
 */
public final class DesignDiff {
  /** The lists whose order changes the result. */
  private static final Set<EReference> ORDERED =
      Set.of(
          DESIGN__ARRAYS,
          DESIGN__SOURCES,
          FREE_ARRAY__ELEMENTS,
          LINE__PARTS,
          SWITCHED_LOAD__CHOICES);

  /** Matched objects, one a design, and what they are called. */
  private record Place(List<Node> nodes, String label, boolean descriptive) {}

  private final List<ValueReader> readers;
  private final List<Difference> places = new ArrayList<>();
  private final List<Difference> hardware = new ArrayList<>();
  private final Map<String, Integer> uses = new HashMap<>();

  /** Compares designs as they stand. They need not be valid. */
  public DesignDiff(List<Design> designs) {
    readers = designs.stream().map(ValueReader::new).toList();
    Place root = new Place(designs.stream().<Node>map(Node.Root::new).toList(), "", false);
    compareFields(root);
    compareChildren(root, "");
  }

  /** The places with one relation, in the order of the design. */
  public List<Difference> where(Relation relation) {
    return places.stream().filter(place -> place.relation() == relation).toList();
  }

  /** All that differs: first what can change the result, then names and notes. */
  public List<Difference> differences() {
    List<Difference> all = new ArrayList<>(where(Relation.CHANGED));
    all.addAll(where(Relation.DESCRIPTIVE));
    return all;
  }

  /** The places that can change the result, whether or not the designs differ there. */
  public List<Difference> hardware() {
    return List.copyOf(hardware);
  }

  /** The place with this {@link Difference#what label}. */
  public Optional<Difference> at(String what) {
    return places.stream().filter(place -> place.what().equals(what)).findFirst();
  }

  private void compareChildren(Place parent, String prefix) {
    List<EReference> references =
        objects(parent.nodes).stream()
            .flatMap(object -> object.eClass().getEAllContainments().stream())
            .distinct()
            .toList();
    for (EReference reference : references) {
      List<List<Node>> matches = Matching.of(parent.nodes, reference);
      boolean descriptive =
          parent.descriptive || reference == DESIGN__STUDIES || reference == DESIGN__MEASUREMENTS;
      Map<EObject, Integer> numbers = numbers(parent, reference, matches.size());
      Surplus.Sorted sorted = Surplus.sort(reference, matches);
      for (List<Node> match : sorted.single()) {
        EObject first = objects(match).getFirst();
        boolean alike = objects(match).stream().allMatch(it -> it.eClass() == first.eClass());
        EClass type = alike ? first.eClass() : reference.getEReferenceType();
        String label =
            Wording.within(prefix, Wording.noun(first, type, numbers.getOrDefault(first, 0)));
        Place place = new Place(match, label, descriptive);
        compareExistence(place);
        for (boolean free : new boolean[] {false, true}) {
          Place kin = new Place(only(match, free), label, descriptive);
          if (objects(kin.nodes).size() >= Math.min(2, readers.size())) {
            compareFields(kin);
            // With one array, "dipole 3" says all.
            compareChildren(kin, first instanceof DipoleArray && matches.size() == 1 ? "" : label);
          }
        }
      }
      for (Surplus surplus : sorted.surpluses()) {
        add(
            false,
            new Difference(
                Wording.within(prefix, surplus.label()),
                Relation.CHANGED,
                each(design -> surplus.read(design, numbers)),
                surplus,
                ""));
      }
      if (ORDERED.contains(reference)) {
        compareOrder(parent, reference, matches);
      }
    }
  }

  /**
   * The free lists of a match, or all else. A list has its places and lines in its elements, so its
   * centre and common line say nothing beside those of a lattice.
   */
  private static List<Node> only(List<Node> match, boolean free) {
    return match.stream()
        .map(
            node ->
                node instanceof Node.Child child && node.object() instanceof FreeArray != free
                    ? new Node.Child(child.parent(), child.reference(), null)
                    : node)
        .toList();
  }

  /** The place of each child in its list, from 1; none where there is only one child. */
  private static Map<EObject, Integer> numbers(Place parent, EReference reference, int count) {
    Map<EObject, Integer> numbers = new IdentityHashMap<>();
    for (Node node : count > 1 ? parent.nodes : List.<Node>of()) {
      List<EObject> children = node.children(reference);
      IntStream.range(0, children.size()).forEach(i -> numbers.put(children.get(i), i + 1));
    }
    return numbers;
  }

  /** An object that some designs lack, or that is of another kind in some. */
  private void compareExistence(Place place) {
    List<Reading> readings = each(design -> existence(place.nodes.get(design), design));
    boolean parameter = objects(place.nodes).getFirst() instanceof Parameter;
    List<Reading> shown =
        parameter
            ? each(design -> readers.get(design).read(place.nodes.get(design), "value"))
            : readings;
    long kinds =
        IntStream.range(0, readers.size())
            .filter(design -> Transfer.OfObject.hasRoom(place.nodes.get(design)))
            .mapToObj(design -> readings.get(design).written())
            .distinct()
            .count();
    boolean withinComparedParents =
        kinds == 1 && place.nodes.stream().anyMatch(node -> isOfOtherKind(node));
    if (kinds > 1 || withinComparedParents) {
      Relation relation = place.descriptive ? Relation.DESCRIPTIVE : Relation.CHANGED;
      add(
          place.descriptive,
          new Difference(place.label, relation, shown, new Transfer.OfObject(place.nodes), ""));
    }
  }

  /** Whether the parent is there, but of a class that cannot hold this child. */
  private static boolean isOfOtherKind(Node node) {
    return node instanceof Node.Child child
        && child.parent().object() != null
        && !Transfer.OfObject.hasRoom(node);
  }

  private Reading existence(Node node, int design) {
    EObject object = node.object();
    if (object == null) {
      return Reading.NONE;
    }
    return Reading.of(
        Value.of(Wording.summary(node, object, readers.get(design))), object.eClass());
  }

  private void compareFields(Place place) {
    for (Field field : Field.filledIn(objects(place.nodes))) {
      List<List<Reading>> parts =
          each(
              design ->
                  field.names().stream()
                      .map(name -> readers.get(design).read(place.nodes.get(design), name))
                      .toList());
      List<Reading> readings =
          parts.stream()
              .map(part -> part.contains(Reading.NONE) ? Reading.NONE : Reading.joined(part))
              .toList();
      List<Reading> given = readings.stream().filter(each -> each.value().present()).toList();
      boolean descriptive = place.descriptive || field.isDescriptive();
      Relation relation = relation(given, descriptive);
      boolean partial = given.size() < readings.size();
      // The row of a parameter that some designs lack gives its values already.
      if (partial && field.label().isEmpty()
          || relation == Relation.EQUAL && (partial || isKey(place, field))) {
        continue;
      }
      String what = Wording.within(place.label, field.label());
      String move = relation.differs() && field.point() ? move(parts) : "";
      String sentence = move.isEmpty() ? "" : (field.movesAll() ? place.label : what) + " " + move;
      Transfer transfer = new Transfer.OfField(place.nodes, field);
      add(
          descriptive,
          new Difference(what, relation, Reading.toldApart(readings), transfer, sentence));
    }
  }

  /** Whether the label of the place says already what the field holds. */
  private static boolean isKey(Place place, Field field) {
    return !place.label.isEmpty()
        && List.of("name", "element", "from", "to").contains(field.names().getFirst());
  }

  private static Relation relation(List<Reading> readings, boolean descriptive) {
    if (readings.stream().map(Reading::written).distinct().count() <= 1) {
      return Relation.EQUAL;
    }
    if (readings.stream().map(Reading::meant).distinct().count() == 1) {
      return Relation.REWORDED;
    }
    return descriptive ? Relation.DESCRIPTIVE : Relation.CHANGED;
  }

  private static String move(List<List<Reading>> points) {
    List<double[]> places = new ArrayList<>();
    for (List<Reading> point : points) {
      places.add(point.stream().flatMapToDouble(each -> each.value().number().stream()).toArray());
    }
    return places.size() == 2 && places.stream().allMatch(place -> place.length == 3)
        ? Wording.move(places.getFirst(), places.getLast())
        : "";
  }

  private void compareOrder(Place parent, EReference reference, List<List<Node>> matches) {
    Order order = Order.of(matches);
    List<Reading> readings = each(order::read);
    List<Reading> given = readings.stream().filter(each -> each.value().present()).toList();
    if (relation(given, false).differs()) {
      String what = Wording.within(parent.label, "order of the " + Places.words(reference));
      add(false, new Difference(what, Relation.CHANGED, readings, order, ""));
    }
  }

  private void add(boolean descriptive, Difference place) {
    int use = uses.merge(place.what(), 1, Integer::sum);
    places.add(use == 1 ? place : place.renamed(place.what() + " (" + use + ")"));
    if (!descriptive) {
      hardware.add(places.getLast());
    }
  }

  private <T> List<T> each(IntFunction<T> ofDesign) {
    return IntStream.range(0, readers.size()).mapToObj(ofDesign).toList();
  }

  private static List<EObject> objects(List<Node> nodes) {
    List<EObject> objects = new ArrayList<>();
    for (Node node : nodes) {
      if (node.object() instanceof EObject object) {
        objects.add(object);
      }
    }
    return objects;
  }
}
