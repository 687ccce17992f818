// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/tensors.H"
#include "core/model/velocityProfile.H"
#include "unit/core/referenceModel.H"

#include <gtest/gtest.h>

using namespace swm;
using namespace swm::test;
using coordinate = velocityProfile::coordinate;

TEST(Basis, IsLegendresWithOneAtTheBed)
{
    for (const double zeta : {0.0, 0.23, 0.5, 1.0})
    {
        const basisValues values = basis(maxMoments, zeta);
        for (int i = 0; i <= maxMoments; ++i)
        {
            EXPECT_NEAR(values[i], phi(i, zeta), 1e-13);
        }
    }
}

TEST(Basis, LayerCoefficientsMatchQuadrature)
{
    const basisValues values = layerCoefficients(maxMoments, 0.2, 0.7);
    for (int i = 0; i <= maxMoments; ++i)
    {
        const auto f = [i](const double z) { return (2 * i + 1) * phi(i, z); };
        EXPECT_NEAR(values[i], integral(f, 0.7) - integral(f, 0.2), 1e-12);
    }
}

TEST(Tensors, MatchQuadrature)
{
    for (const int i : {1, 2, 3, 4, 5, 11, 20})
    {
        for (const int j : {1, 2, 3, 4, 7, 12, 19})
        {
            EXPECT_NEAR(tensorC(i, j), quadratureC(i, j), 1e-8);
            for (const int k : {1, 2, 3, 6, 9, 20})
            {
                EXPECT_NEAR(tensorA(i, j, k), quadratureA(i, j, k), 1e-11);
                EXPECT_NEAR(tensorB(i, j, k), quadratureB(i, j, k), 1e-10);
            }
        }
    }
}

TEST(Profile, ParabolaHasTwoMoments)
{
    const basisValues a =
        velocityProfile::polynomial(coordinate::zeta, {0, 2, -1}).project(4, 7);
    const double exact[] = {2.0 / 3, -0.5, -1.0 / 6, 0, 0};
    for (int i = 0; i <= 4; ++i)
    {
        EXPECT_NEAR(a[i], exact[i], 1e-14);
    }
}

TEST(Profile, TableInHeightIsCutAtTheSurfaceAndHeldBeyondItsRows)
{
    const auto ramp = velocityProfile::table(coordinate::z, {{0, 0}, {1, 1}});
    EXPECT_NEAR(ramp.project(1, 0.5)[0], 0.25, 1e-14);
    EXPECT_NEAR(ramp.project(1, 0.5)[1], -0.25, 1e-14);
    EXPECT_NEAR(ramp.project(1, 2)[0], 0.75, 1e-14);
    EXPECT_NEAR(ramp.project(1, 2)[1], -0.5, 1e-14);
}
