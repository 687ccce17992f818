// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/drawnCase.H"

#include <random>

namespace swm::test
{
namespace
{

const std::array<std::string, int(feature::end)> featureNames{
    "Manning",
    "Chezy",
    "logLaw",
    "noSlip",
    "wind",
    "drag",
    "sponge",
    "rain",
    "sink",
    "infiltration",
    "evaporation",
    "Coriolis",
    "bodyForce",
    "sideWalls",
    "wallClosure unsteady",
    "horizontalViscosity",
    "horizontalTurbulence",
    "weir",
    "gate",
    "culvert",
    "tracers",
    "nonHydrostatic"};

bool isBedLaw(const feature f)
{
    return f <= feature::noSlip;
}

//- The unsteady wall layer needs a smooth bed
bool exclude(const feature a, const feature b)
{
    return a == b || (isBedLaw(a) && isBedLaw(b))
        || (std::max(a, b) == feature::unsteadyWall
            && std::min(a, b) < feature::noSlip);
}

polygonMesh meshOf(const draw& d)
{
    polygonMesh mesh = rectangle(
        {12, 6},
        (d.isGraded ? 48 : 20) * d.refinement,
        8 * d.refinement,
        d.hasTriangles ? cellShape::triangles : cellShape::quads,
        d.seed);
    mesh = d.isGraded ? refinedInMiddle(mesh, {20, 1}) : mesh;
    for (vec2& p : mesh.points)
    {
        p = d.scale * p;
    }
    return mesh;
}

} // namespace


draw::draw(
    const int number,
    const std::set<feature>& with,
    const std::set<feature>& without) :
    seed(number),
    isGraded(seed % 2 == 1),
    hasTriangles(seed % 4 == 2),
    hasLocalSteps(seed % 4 == 3),
    isPartlyDry(seed % 8 >= 4),
    features(with)
{
    // Each test draws others. The standard fixes these numbers, but not those
    // of its distributions.
    const std::string test =
        testing::UnitTest::GetInstance()->current_test_info()->name();
    std::seed_seq sequence(test.begin(), test.end());
    std::mt19937 random(sequence);

    nMoments = 2 * int(random() % 2);
    const std::size_t wanted = with.size() + 2 + random() % 2;
    while (features.size() < wanted)
    {
        const auto next = feature(random() % int(feature::end));
        const auto clashes = [&](const feature f) { return exclude(f, next); };
        if (without.count(next) == 0
            && std::none_of(features.begin(), features.end(), clashes))
        {
            features.insert(next);
        }
    }
}


std::string draw::description() const
{
    std::string text = isGraded ? "graded quads"
        : hasTriangles          ? "triangles"
                                : "quads";
    text += hasLocalSteps ? ", local steps" : "";
    text += isPartlyDry ? ", partly dry, " : ", wet, ";
    text += std::to_string(nMoments) + " moments";
    for (const feature f : features)
    {
        text += ", " + featureNames[int(f)];
    }
    return text;
}


drawnCase::drawnCase(const draw& d) : shallowCase(meshOf(d)), draw_(d)
{
    model(d.nMoments > 0 ? "MHSWME" : "MSWE", d.nMoments);
    schemes(d.hasLocalSteps ? "" : "localTimeStepping no;");
    control("endTime", time(1));
    control("writeInterval", time(0.5));
    control("deltaT", time(0.001));
    setWater();
    setFriction();
    setSources();
    setStructures();

    if (d.has(feature::tracers))
    {
        property(
            "tracers",
            "{ dye { diffusivity " + scaled(0.02 * (d.seed % 3), 1.5)
                + "; } }");
    }
    if (d.has(feature::nonHydrostatic))
    {
        property("pressure", "nonHydrostatic");
        property("pressureModes", std::to_string(1 + d.seed / 3 % 2));
    }
}


std::string drawnCase::time(const double t) const
{
    std::ostringstream text;
    text << t * std::sqrt(draw_.scale);
    return text.str();
}


std::string drawnCase::scaled(const double value, const double power) const
{
    return foamText(value * std::pow(draw_.scale, power));
}


std::string drawnCase::place(const double x, const double y) const
{
    return '(' + scaled(x, 1) + ' ' + scaled(y, 1) + " 0)";
}


void drawnCase::setWater() const
{
    const draw& d = draw_;
    const auto isBeyond = [&](const vec2& x) { return d.hasDam && x.x > 6; };
    const auto cloud = [&](const vec2& x)
    {
        const vec2 r = x - vec2{4.4, 2.1};
        return d.isStirred && !isBeyond(x) ? std::exp(-dot(r, r) / 3) : 0;
    };
    const auto bed = [&](const vec2& x)
    {
        return d.hasDam && d.seed % 3 == 0 && std::abs(x.x - 6) < 0.6
            ? 4
            : 0.15 * std::sin(x.x + d.seed) * std::cos(1.3 * x.y)
                + (d.isPartlyDry ? 0.7 * std::max(x.y - 3, 0.0) : 0);
    };
    const auto depth = [&](const vec2& x) {
        return std::max((isBeyond(x) ? 0.8 : 1) + 0.3 * cloud(x) - bed(x), 0.0);
    };
    const auto current = [&](const vec2& x) {
        return cloud(x) * vec2{0.6 * std::cos(x.y), 0.4};
    };

    const auto inModel = [&](const auto& f, const double power)
    {
        return [=](const vec2& x)
        { return std::pow(d.scale, power) * f((1 / d.scale) * x); };
    };
    setScalar("0/zb", inModel(bed, 1));
    setScalar("0/h", inModel(depth, 1));
    setVector("0/Um", inModel(current, 0.5));
    if (d.nMoments > 0)
    {
        const auto shear = [&](const vec2& x) { return -0.3 * current(x); };
        setVector("0/moment1", inModel(shear, 0.5));
    }
    if (d.has(feature::tracers))
    {
        setScalar("0/dye", inModel(cloud, 0));
    }
}


void drawnCase::setFriction()
{
    const draw& d = draw_;
    const std::string rough = "type Manning; n " + scaled(0.04, 1.0 / 6);
    const std::string law = d.has(feature::Manning) ? rough
        : d.has(feature::Chezy)                     ? "type Chezy; C 25"
        : d.has(feature::logLaw) ? "type logLaw; ks " + scaled(0.12, 1)
        : d.has(feature::noSlip) || d.has(feature::unsteadyWall) ? "type noSlip"
                                                                 : "type slip";
    property("bed", "{ " + law + "; }");
    property("nu", scaled(1e-3, 1.5));

    if (d.has(feature::unsteadyWall))
    {
        property("wallClosure", "unsteady");
    }
    if (d.has(feature::sideWalls))
    {
        property("sideWalls", "{ front { " + rough + "; } }");
    }
    if (d.has(feature::turbulence))
    {
        property("horizontalTurbulence", "{ type mixingLength; }");
    }
    if (d.has(feature::viscosity))
    {
        // The greater is too stiff for an explicit step
        property(
            "horizontalViscosity", scaled(d.seed % 3 == 1 ? 3 : 0.05, 1.5));
    }
}


void drawnCase::setStructures()
{
    const draw& d = draw_;
    std::string weirs;
    if (d.has(feature::weir))
    {
        weirs += "low { line (" + place(3.1, -1) + place(4.3, 7) + "); crest "
            + scaled(d.seed % 3 == 0 ? 1.05 : 0.6, 1) + "; }";
    }
    if (d.hasDam && d.seed % 3 != 0)
    {
        weirs += "dam { line (" + place(6, -1) + place(6, 7) + "); crest "
            + scaled(4, 1) + "; }";
    }
    property("weirs", weirs.empty() ? "" : '{' + weirs + '}');

    if (d.has(feature::gate))
    {
        property(
            "gates",
            "{ deck { line (" + place(2.3, -1) + place(1.4, 7) + "); sill "
                + scaled(0.1, 1) + "; opening table ((0 " + scaled(0.2, 1)
                + ") (" + time(1) + ' ' + scaled(0.5, 1) + ")); top "
                + scaled(0.9, 1) + "; length " + scaled(0.6, 1)
                + "; shape sharp; } }");
    }
    if (d.has(feature::culvert))
    {
        property(
            "culverts",
            "{ pipe { from " + place(4.6, 2.2) + "; to " + place(0.7, 0.8)
                + "; diameter " + scaled(0.7, 1) + "; n "
                + scaled(0.02, 1.0 / 6) + "; } }");
    }
}


void drawnCase::setSources()
{
    const double reach = draw_.hasDam ? 5.2 : 8.2;
    const auto box = [&](const double from, const double to, const double y)
    { return "; box " + place(from, 0) + place(to, y); };

    // The tank is shaken up and down as well
    const std::map<feature, std::string> sources{
        {feature::wind,
         "stress (" + scaled(30, 1) + ' ' + scaled(10, 1) + " 0)"
             + box(0, reach, 6)},
        {feature::drag,
         "linear " + scaled(0.3, -0.5) + "; quadratic " + scaled(2, -1)
             + "; height " + scaled(0.5, 1) + box(3, 10, 6)},
        {feature::sponge, "stillLevel " + scaled(1, 1) + box(0, 3.7, 6)},
        {feature::rain,
         "discharge " + scaled(rainDischarge, 2.5) + box(2, reach, 6)
             + (draw_.has(feature::tracers) ? "; tracers { dye 1; }" : "")},
        {feature::sink,
         "discharge " + scaled(sinkDischarge, 2.5) + box(2, reach, 4.6)},
        {feature::infiltration,
         (draw_.seed % 3 == 0 ? "law GreenAmpt; deficit 0.3; conductivity "
                  + scaled(0.005, 0.5) + "; suction " + scaled(0.2, 1)
              : draw_.seed % 3 == 1 ? "law Horton; finalRate 0; initialRate "
                  + scaled(0.01, 0.5) + "; decay " + scaled(2, -0.5)
                                    : "law initialContinuing; initialLoss "
                  + scaled(0.02, 1) + "; continuingLoss " + scaled(0.005, 0.5))
             + box(1, reach, 6)},
        {feature::evaporation, "rate " + scaled(0.02, 0.5) + box(2, reach, 6)},
        {feature::Coriolis, "f " + scaled(0.5, -0.5)},
        {feature::bodyForce,
         "acceleration table ((0 (0 0 0)) (" + time(0.4) + " (0.5 0.3 -2)) ("
             + time(2) + " (0 0 0)))"}};

    std::string all;
    for (const auto& [f, entries] : sources)
    {
        const std::string& type = featureNames[int(f)];
        all += draw_.has(f)
            ? type + " { type " + type + "; " + entries + "; }\n"
            : "";
    }
    property("sources", all.empty() ? "" : '{' + all + '}');
}


std::vector<double> drawnCase::conserved() const
{
    const std::size_t n = nCells();
    std::vector<double> all = state(end());
    for (std::size_t k = 0; k < all.size(); ++k)
    {
        all[k] *= k < n ? 1 / draw_.scale
                        : all[(k - n) / 2 % n] / std::sqrt(draw_.scale);
    }
    if (draw_.has(feature::tracers))
    {
        const std::vector<double> dye = scalars(end() + "/dye");
        for (std::size_t cell = 0; cell < n; ++cell)
        {
            all.push_back(all[cell] * dye[cell]);
        }
    }
    return all;
}

} // namespace swm::test
