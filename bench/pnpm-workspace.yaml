# This file makes the benchmark a project of its own, so that its peers stay out of the normal install.
packages: []
